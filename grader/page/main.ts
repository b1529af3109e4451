import { type Content, html } from "../src/report/markup.js";
import * as say from "../src/wording/report.js";
import { data } from "./data.js";
import { fill, find } from "./dom.js";
import { listedRows, startList } from "./list.js";
import { pairListView, pairView } from "./pairs.js";
import { rows } from "./rows.js";
import { showStudent } from "./student.js";

// The address's fragment says what is shown, so the browser's Back button and bookmarks work.

const overview = find("#overview");
const detail = find("#detail");

/** The fragment of the student or pair on show, for giving the focus back to its link. */
let lastOpened: string | undefined;

function route(): void {
  const [, kind, digits] = /^#(student|pair)-(\d+)$/.exec(location.hash) ?? [];
  const position = Number(digits);
  const row = kind === "student" ? rows.find((each) => each.position === position) : undefined;
  const pair = kind === "pair" ? data.lookalikes[position] : undefined;
  if (row) {
    const order = listedRows().flatMap((each) => each.position ?? []);
    showStudent(openDetail("student", position, order), row);
  } else if (pair) {
    fill(openDetail("pair", position, [...data.lookalikes.keys()]), pairView(pair));
  } else {
    showOverview();
    return;
  }
  find("h2", detail).focus({ preventScroll: true });
  scrollTo(0, 0);
}

function openDetail(kind: "student" | "pair", position: number, order: readonly number[]): HTMLElement {
  const index = order.indexOf(position);
  const step = (by: number, label: string): Content =>
    index >= 0 &&
    order[index + by] !== undefined &&
    html`<a href="#${kind}-${order[index + by]}">${label}</a>`;
  fill(
    detail,
    html`<nav class="steps"><a href="#${kind === "student" ? "students" : "lookalikes"}">${say.BACK}</a>
${step(-1, say.PREVIOUS)}${step(1, say.NEXT)}</nav><div class="shown"></div>`,
  );
  lastOpened = `#${kind}-${position}`;
  overview.hidden = true;
  detail.hidden = false;
  return find(".shown", detail);
}

function showOverview(): void {
  if (lastOpened === undefined) return;
  overview.hidden = false;
  detail.hidden = true;
  detail.replaceChildren();
  const section = document.getElementById(location.hash.slice(1));
  const link = (section ?? overview).querySelector<HTMLElement>(`a[href="${lastOpened}"]`);
  section?.scrollIntoView();
  link?.focus();
  lastOpened = undefined;
}

startList();
fill(find("#lookalikes"), pairListView());
find("#lookalikes").hidden = false;
addEventListener("hashchange", route);
addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && !detail.hidden) find(".steps a", detail).click();
});
route();
