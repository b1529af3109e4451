import { find } from "../dom.js";
import { drawDetail } from "../routes.js";
import { showTotals } from "./bar.js";
import { reopenLineForm } from "./line-comment.js";
import { drawOverview } from "./overview.js";
import { addressOfOpenDoubt, doubtOnShow } from "./queue.js";
import { reviewRoutes } from "./routes.js";
import { keepUnfolded, showRange } from "./workspace.js";

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const detail = find("#detail");
const all = <Found extends Element>(selector: string): Found[] => [
  ...detail.querySelectorAll<Found>(selector),
];

/** The address of what is drawn. It differs from the page's for a moment after a link is followed. */
let drawnAddress = location.hash;
addEventListener("hashchange", () => {
  drawnAddress = location.hash;
});

/** After the marks have changed. What was unfolded, typed, scrolled to or in focus stays so. */
export function redraw(): void {
  showTotals();
  if (drawnAddress !== location.hash) return;
  if (detail.hidden) drawOverview();
  else if (location.hash.startsWith("#doubt-") && !doubtOnShow()) location.replace(addressOfOpenDoubt());
  else redrawDetail();
}

function redrawDetail(): void {
  const typed = all<Field>("form [name]:not(button)").map(({ name, value }) => ({ name, value }));
  const focused = document.activeElement?.getAttribute("name");
  const unfoldedForms = all<HTMLElement>(".more[open]").map(({ dataset }) => dataset.more);
  const scrolled = [".rail", ".panel"].map((selector) => ({
    selector,
    top: all(selector)[0]?.scrollTop ?? 0,
  }));
  const { scrollY: pageTop } = window;

  keepUnfolded(all<HTMLElement>(".work[open]").map(({ dataset }) => Number(dataset.exercise)));
  drawDetail(reviewRoutes);
  keepUnfolded(undefined);
  reopenLineForm();

  const fields = new Map(all<Field>("[name]").map((field) => [field.name, field]));
  for (const { name, value } of typed) {
    const field = fields.get(name);
    const isOnOffer =
      !(field instanceof HTMLSelectElement) || [...field.options].some((each) => each.value === value);
    if (field && isOnOffer) field.value = value;
  }
  for (const form of all<HTMLDetailsElement>(".more"))
    form.open ||= unfoldedForms.includes(form.dataset.more);
  for (const { selector, top } of scrolled) all(selector)[0]?.scrollTo(0, top);
  showRange();
  (fields.get(focused ?? "") ?? all<HTMLElement>("h2[tabindex]")[0])?.focus({ preventScroll: true });
  scrollTo(0, pageTop);
}
