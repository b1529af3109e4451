import type { FinalMark } from "../src/model/final-mark.js";
import { type Content, html, type Markup } from "../src/report/markup.js";
import { bar, percent, tag } from "../src/report/parts.js";
import type { Flag } from "../src/report/standing.js";
import { NOT_STARTED } from "../src/wording/feedback.js";
import { EXCUSED, NO_MARK } from "../src/wording/final-mark.js";
import * as say from "../src/wording/report.js";
import { data } from "./data.js";
import { type Column, markIn, type Row } from "./rows.js";

/** Past this the columns go by number, so that they all fit the screen. */
const MOST_NAMED_COLUMNS = 6;

const TONES: Partial<Record<Flag, "warn" | "bad">> = {
  notGraded: "bad",
  missing: "bad",
  held: "bad",
  late: "warn",
  unmatched: "warn",
  ambiguous: "warn",
};

/** The controls and the table's head, which are drawn once so that the keyboard's focus stays in them. */
export function frameView(): Markup {
  const heading = (column: Column, label: string, title = label): Markup =>
    html`<th scope="col" data-column="${column}"><button type="button" title="${title}">${label}</button></th>`;
  return html`<div class="controls"><h2 id="students-title">${say.SECTIONS.students}</h2>
<input type="search" placeholder="${say.SEARCH}" aria-label="${say.SEARCH}" autocomplete="off">
<select aria-label="${say.SHOW}" autocomplete="off"><option value="">${say.EVERYONE}</option>${Object.keys(say.FLAGS).map((flag) => html`<option value="${flag}"></option>`)}<option value="check" hidden></option></select></div>
<div class="scrolls" role="region" aria-labelledby="students-title"><table><thead><tr>
${heading("name", say.COLUMNS.name)}${heading("total", say.COLUMNS.total)}
${data.exercises.map(({ folder, title }, position) => heading(position, shortName(folder, position), `${folder}: ${title}`))}
</tr></thead><tbody></tbody></table></div>
<p class="quiet list-foot"><span role="status"></span> <button type="button" class="show-all"></button></p>`;
}

function shortName(folder: string, position: number): string {
  if (data.exercises.length <= MOST_NAMED_COLUMNS) return folder;
  return /^\d+/.exec(folder)?.[0] ?? String(position + 1);
}

export function flagsView({ flags }: Row): Content {
  return flags.map((flag) => tag(say.FLAGS[flag], TONES[flag]));
}

export function markText({ score, maxScore, excused }: FinalMark): string {
  if (excused) return EXCUSED;
  return score === undefined ? NO_MARK : `${score} / ${maxScore}`;
}

export function rowView(row: Row): Markup {
  const { name, number, final, owners } = row;
  const { score, maxScore } = final;
  const ownMarks = owners.flatMap((owner) =>
    owner.final ? say.ownMark(owner.name, markText(owner.final)) : [],
  );
  const remarks = [...row.remarks, ...ownMarks];
  const head = html`<th scope="row"><a href="#student-${number}"><bdi>${name}</bdi></a>${flagsView(row)}`;
  if (score === undefined) {
    return html`<tr>${head}</th><td class="remark" colspan="${data.exercises.length + 1}">${remarks.join(" ")}</td></tr>`;
  }
  const cells = data.exercises.map((_exercise, position) => cellView(row, position));
  return html`<tr>${head}${remarks.map((remark) => html`<small>${remark}</small>`)}</th>
<td><div class="sum"><b>${score}</b>${bar(score, maxScore)}<small>${percent(score, maxScore)}%</small></div></td>${cells}</tr>`;
}

function cellView(row: Row, exercise: number): Markup {
  const mark = markIn(row, exercise);
  if (!mark) return html`<td></td>`;
  const { score, maxScore } = mark;
  const dash = (label: string): Markup =>
    html`<td><span class="cell none" role="img" aria-label="${label}" title="${label}">–</span></td>`;
  if (maxScore === 0) return dash(EXCUSED);
  if (score === 0 && !row.student?.work[exercise]?.started) return dash(NOT_STARTED);
  const level = score >= maxScore ? "full" : percent(score, maxScore) < 50 ? "low" : "";
  return html`<td><span class="cell ${level}">${score}</span></td>`;
}
