import { type Content, html, type Markup } from "../src/report/markup.js";
import { bar, percent, tag } from "../src/report/parts.js";
import type { Work } from "../src/report/report-data.js";
import { NOT_STARTED } from "../src/wording/feedback.js";
import * as say from "../src/wording/report.js";
import { data } from "./data.js";
import { type Column, type Flag, type Row, rows } from "./rows.js";

/** Past this the columns go by number, so that they all fit the screen. */
const MOST_NAMED_COLUMNS = 6;

const TONES: Partial<Record<Flag, "warn" | "bad">> = {
  notGraded: "bad",
  missing: "bad",
  late: "warn",
  unmatched: "warn",
  ambiguous: "warn",
};

/** The controls and the table's head, which are drawn once so that the keyboard's focus stays in them. */
export function frameView(): Markup {
  const options = Object.entries(say.FLAGS).map(([flag, label]) => {
    const count = rows.filter(({ flags }) => flags.includes(flag as Flag)).length;
    return count > 0 && html`<option value="${flag}">${label} (${count})</option>`;
  });
  const heading = (column: Column, label: string, title = label): Markup =>
    html`<th scope="col" data-column="${column}"><button type="button" title="${title}">${label}</button></th>`;
  return html`<div class="controls"><h2 id="students-title">${say.SECTIONS.students}</h2>
<input type="search" placeholder="${say.SEARCH}" aria-label="${say.SEARCH}" autocomplete="off">
<select aria-label="${say.SHOW}" autocomplete="off"><option value="">${say.EVERYONE}</option>${options}<option value="check" hidden></option></select></div>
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

export function rowView(row: Row): Markup {
  const { name, student, position, remarks } = row;
  const who = student
    ? html`<a href="#student-${position}"><bdi>${name}</bdi></a>`
    : html`<bdi>${name}</bdi>`;
  const head = html`<th scope="row">${who}${flagsView(row)}`;
  if (student?.score === undefined) {
    return html`<tr>${head}</th><td class="remark" colspan="${data.exercises.length + 1}">${remarks.join(" ")}</td></tr>`;
  }
  const { score, maxScore, work } = student;
  return html`<tr>${head}${remarks.map((remark) => html`<small>${remark}</small>`)}</th>
<td><div class="sum"><b>${score}</b>${bar(score, maxScore)}<small>${percent(score, maxScore)}%</small></div></td>${work.map(cellView)}</tr>`;
}

function cellView(work: Work | null): Markup {
  if (!work) return html`<td></td>`;
  const { score, maxScore, started } = work;
  if (!started && score === 0)
    return html`<td><span class="cell none" role="img" aria-label="${NOT_STARTED}" title="${NOT_STARTED}">–</span></td>`;
  const level = score === maxScore ? "full" : percent(score, maxScore) < 50 ? "low" : "";
  return html`<td><span class="cell ${level}">${score}</span></td>`;
}
