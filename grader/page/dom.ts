import type { Markup } from "../src/report/markup.js";

export function find<Found extends HTMLElement>(selector: string, within: ParentNode = document): Found {
  return within.querySelector(selector) as Found;
}

/** The only way in which the page is written to. It takes `Markup`, in which students' text is escaped. */
export function fill(element: Element, markup: Markup): void {
  element.innerHTML = markup.text;
}
