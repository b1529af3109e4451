import { fill, find } from "../../../page/dom.js";
import type { Markup } from "../../../src/report/markup.js";

const drawn = new Map<string, string>();

/** Draws a part of the page again, if it has changed. What was unfolded or had the focus stays so. */
export function draw(selector: string, markup: Markup): void {
  if (drawn.get(selector) === markup.text) return;
  drawn.set(selector, markup.text);
  const part = find(selector);
  const all = (): HTMLElement[] => [...part.querySelectorAll<HTMLElement>("a, button, summary")];
  const nameOf = ({ dataset }: HTMLElement): string => JSON.stringify(dataset);
  const focused = all().find((each) => each === document.activeElement);
  const unfolded = [...part.querySelectorAll<HTMLElement>("details[open] > summary")].map(nameOf);

  fill(part, markup);
  for (const control of all()) {
    if (unfolded.includes(nameOf(control))) control.parentElement?.setAttribute("open", "");
  }
  if (!focused) return;
  const successor = all().find((each) => nameOf(each) === nameOf(focused));
  (successor ?? part).focus({ preventScroll: true });
}
