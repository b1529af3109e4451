import type { DecisionCells } from "../../src/model/decision-row.js";
import { groupedBy } from "../../src/model/grouped.js";
import { type Content, html, type Markup } from "../../src/report/markup.js";
import type { ShownRow } from "../../src/report/review-protocol.js";
import { effectOf, panel } from "../../src/wording/review.js";
import { data } from "../data.js";
import { marks } from "./client.js";

/** One for each of the keys 1 to 9. */
const MOST_REUSABLE = 9;

/** Without those that only say that a doubt was looked at. */
export function decidingRows(): ShownRow[] {
  return marks.rows.filter(({ cells }) => effectOf(cells) !== "" || cells.Comment);
}

export function isForClass({ target }: ShownRow): boolean {
  return target !== undefined && target.entry === undefined;
}

export function cellsView(cells: DecisionCells): Markup {
  const { Exercise: exercise, Check: check, File: file, Line: line, Comment: comment } = cells;
  const folder = data.exercises.find(({ id }) => id === exercise)?.folder ?? exercise;
  const title =
    marks.checks.find((each) => each.exercise === exercise && each.check === check)?.title ?? check;
  const about = [folder, title, [file, line].filter(Boolean).join(":")].filter(Boolean).join(" · ");
  return html`<b>${effectOf(cells)}</b> ${comment && html`<q>${comment}</q>`}${about && html`<small>${about}</small>`}`;
}

export function decisionRowView({ key, cells }: ShownRow, who?: Content): Markup {
  return html`<li>${who && html`<span class="whose">${who}</span>`}<span>${cellsView(cells)}${
    cells.Reason && html`<small>${panel.reason}: ${cells.Reason}</small>`
  }</span><button type="button" data-action="remove" data-key="${key}" aria-label="${panel.remove}" title="${panel.remove}">×</button></li>`;
}

/** A comment or adjustment that has been given to somebody, with all the rows that give it. */
export interface Reusable {
  cells: DecisionCells;
  rows: ShownRow[];
}

/** The latest few, in the order in which they were first made, so that their keys stay put. */
export function reusableDecisions(): Reusable[] {
  const reusableIn = ({ cells: { Exercise, Check, Set: set, Add, Comment } }: ShownRow): DecisionCells => ({
    Exercise,
    Check,
    Set: set,
    Add,
    Comment,
  });
  const isReusable = (row: ShownRow): boolean => {
    const { Set: set, Add: add, Comment: comment, Line: line, Due: due, Submission: work } = row.cells;
    return row.target?.entry !== undefined && Boolean(set || add || comment) && !(line || due || work);
  };
  const alike = groupedBy(marks.rows.filter(isReusable), (row) => JSON.stringify(reusableIn(row)));
  return [...alike.values()]
    .slice(-MOST_REUSABLE)
    .map((rows) => ({ cells: reusableIn(rows[0] as ShownRow), rows }));
}
