import { html } from "../src/report/markup.js";
import type { Flag } from "../src/report/standing.js";
import * as say from "../src/wording/report.js";
import { fill, find } from "./dom.js";
import { frameView, rowView } from "./list-view.js";
import { type Column, folded, hasFailed, type Row, rows, sorted } from "./rows.js";

// Drawing a thousand rows at each key press would make the search lag.
const ROWS_AT_FIRST = 100;

const section = find("#students");
fill(section, frameView());
const search = find<HTMLInputElement>("input", section);
const filter = find<HTMLSelectElement>("select", section);
const showAll = find(".show-all", section);
const headings = [...section.querySelectorAll<HTMLElement>("th[data-column]")];

let column: Column = "name";
let direction: 1 | -1 = 1;
let failedChosenCheck: (row: Row) => boolean = () => true;

/** What the list holds now, in its order. */
export function listedRows(): Row[] {
  const words = folded(search.value).split(/\s+/);
  const flag = filter.value as Flag | "check" | "";
  const isChosen =
    flag === "check" ? failedChosenCheck : (row: Row): boolean => !flag || row.flags.includes(flag);
  const found = rows.filter((row) => isChosen(row) && words.every((word) => row.searchable.includes(word)));
  return sorted(found, column, direction);
}

export function startList(): void {
  search.addEventListener("input", () => draw());
  filter.addEventListener("change", () => draw());
  showAll.addEventListener("click", () => {
    draw(rows.length);
    section.querySelectorAll<HTMLElement>("tbody tr")[ROWS_AT_FIRST]?.querySelector("a")?.focus();
  });
  for (const heading of headings) heading.addEventListener("click", () => sortBy(columnOf(heading)));
  for (const button of document.querySelectorAll<HTMLElement>("button[data-check]")) {
    button.addEventListener("click", () => listThoseWhoFailed(button.dataset));
  }
  redrawList();
}

/** After the rows have changed. The search, the filter and the order stay. */
export function redrawList(): void {
  for (const [flag, label] of Object.entries(say.FLAGS)) {
    const count = rows.filter(({ flags }) => flags.includes(flag as Flag)).length;
    const option = find(`option[value=${flag}]`, filter);
    Object.assign(option, { textContent: `${label} (${count})`, hidden: count === 0, disabled: count === 0 });
  }
  draw();
}

function columnOf({ dataset }: HTMLElement): Column {
  return dataset.column === "name" || dataset.column === "total" ? dataset.column : Number(dataset.column);
}

function sortBy(chosen: Column): void {
  direction = chosen === column && direction === 1 ? -1 : 1;
  column = chosen;
  draw();
}

function listThoseWhoFailed({ exercise, check = "", title = "" }: DOMStringMap): void {
  failedChosenCheck = (row) => hasFailed(row, Number(exercise), check);
  Object.assign(find("option[value=check]", filter), { textContent: say.failedCheck(title), hidden: false });
  filter.value = "check";
  search.value = "";
  draw();
  section.scrollIntoView();
  filter.focus();
}

function draw(limit = ROWS_AT_FIRST): void {
  const found = listedRows();
  const shown = found.slice(0, limit);
  fill(find("tbody", section), html`${shown.map(rowView)}`);
  find("[role=status]", section).textContent = say.showing(shown.length, found.length);
  Object.assign(showAll, { textContent: say.showAll(found.length), hidden: shown.length === found.length });
  for (const heading of headings) {
    if (columnOf(heading) !== column) heading.removeAttribute("aria-sort");
    else heading.setAttribute("aria-sort", direction === 1 ? "ascending" : "descending");
  }
}
