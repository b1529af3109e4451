import { total } from "../../src/model/points.js";
import { totalView } from "../../src/report/final-mark-view.js";
import { type Content, html, type Markup } from "../../src/report/markup.js";
import { LONGEST_CELL, type Target } from "../../src/report/review-protocol.js";
import { NO_MARK } from "../../src/wording/final-mark.js";
import { panel as say } from "../../src/wording/review.js";
import { data } from "../data.js";
import type { Row } from "../rows.js";
import { stepsOf } from "../student.js";
import { marks } from "./client.js";
import { cellsView, decidingRows, decisionRowView, isForClass, reusableDecisions } from "./decision-rows.js";
import { extensionView, matchView } from "./side-forms.js";

/** A choice under "For". */
export interface Audience {
  label: string;
  targets: Target[];
}

/** What the panel beside the source decides on. */
export interface PanelSubject {
  /** The student or group on show, if there is just one. */
  row?: Row;
  /** The first is chosen at first. */
  audiences: Audience[];
  /** What "About" starts at. */
  exercise?: string;
  check?: string;
  /** Stands above the form. */
  lead?: Content;
  isAboutLateness?: boolean;
}

export const WHOLE_CLASS: Audience = { label: say.wholeClass, targets: [{}] };

export function audiencesOf({ number, name, owners }: Row): Audience[] {
  const whole = { label: owners.length > 1 ? say.wholeGroup(name) : name, targets: [{ entry: number }] };
  const members = owners.map(({ name, student }) => ({
    label: say.only(name),
    targets: [{ entry: number, student }],
  }));
  return owners.length > 1 ? [whole, ...members] : [whole];
}

/** The value of an option of "About". */
export function aboutValue(exercise?: string, check?: string): string {
  return JSON.stringify({ Exercise: exercise, Check: check });
}

export function panelView(subject: PanelSubject): Markup {
  const { row, lead, isAboutLateness = false } = subject;
  const isUnclaimed = row?.flags.some((flag) => flag === "unmatched" || flag === "ambiguous") ?? false;
  // The form that is called for comes first, and unfolded.
  const sideForms = (isCalledFor: boolean): Content =>
    row && [
      isUnclaimed === isCalledFor && matchView(row, isCalledFor),
      isAboutLateness === isCalledFor && extensionView(row, isCalledFor),
    ];
  return html`<aside class="panel" aria-label="${say.heading}">${lead}${row && markView(row)}
${sideForms(true)}${formView(subject)}${sideForms(false)}${row && reusableView(row)}${madeView(subject)}</aside>`;
}

function markView(row: Row): Markup {
  return html`<div class="panel-mark"><bdi>${row.name}</bdi>${totalView(row.final) || html`<p class="quiet">${NO_MARK}</p>`}</div>
${stepsOf(row, row.final)}`;
}

export function commentField(name: string, label: Content): Markup {
  return html`<label>${label}<textarea name="${name}" rows="3" maxlength="${LONGEST_CELL}"></textarea></label>`;
}

function formView(subject: PanelSubject): Markup {
  // With its label in its value, a choice is kept over a change only if it still means the same people.
  const audiences = subject.audiences.map(
    ({ label }, position) => html`<option value="${position} ${label}">${label}</option>`,
  );
  return html`<form data-form="decide" autocomplete="off">
<label>${say.who}<select name="who">${audiences}</select></label>
<label>${say.about}<select name="about">${aboutOptions(subject)}</select></label>
<div class="pair"><label><span>${say.set} <kbd>s</kbd></span><input name="Set" inputmode="decimal"></label>
<label><span>${say.add} <kbd>a</kbd></span><input name="Add" placeholder="${say.addExample}"></label></div>
${commentField("Comment", html`<span>${say.comment} <kbd>c</kbd><small>${say.seen}</small></span>`)}
<label><span>${say.reason}<small>${say.unseen}</small></span><input name="Reason" maxlength="${LONGEST_CELL}"></label>
<div class="buttons"><button class="primary">${say.save}</button><button name="excuse">${say.excuse}</button></div></form>`;
}

function aboutOptions({ exercise: chosenExercise, check: chosenCheck }: PanelSubject): Markup {
  const chosen = aboutValue(chosenExercise, chosenCheck);
  const option = (label: string, maxScore: number, value: string): Markup =>
    html`<option value="${value}" data-range="${say.outOf(maxScore)}" ${value === chosen && "selected"}>${label}</option>`;
  const exercises = data.exercises.map(({ id, folder, maxScore }) => {
    const checks = marks.checks
      .filter(({ exercise }) => exercise === id)
      .map(({ check, title, maxScore }) => option(title, maxScore, aboutValue(id, check)));
    return html`<optgroup label="${folder}">${option(say.wholeExercise(folder), maxScore, aboutValue(id))}${checks}</optgroup>`;
  });
  const whole = total(data.exercises, "maxScore");
  return html`${option(say.whole, whole, aboutValue())}${exercises}`;
}

function reusableView({ number }: Row): Content {
  const items = reusableDecisions().map(({ cells, rows }, position) => {
    const isGiven = rows.some(({ target }) => target?.entry === number);
    return html`<li><button type="button" data-action="reuse" data-position="${position}" aria-pressed="${String(isGiven)}">
<kbd>${position + 1}</kbd><span>${cellsView(cells)}</span></button></li>`;
  });
  return items.length > 0 && html`<h3>${say.again}</h3><ul class="reusable">${items}</ul>`;
}

function madeView({ row }: PanelSubject): Content {
  const made = decidingRows().filter(
    (each) => isForClass(each) || (row && each.target?.entry === row.number),
  );
  const items = made.map((each) => {
    const member =
      row && row.owners.length > 1 && row.owners.find(({ student }) => student === each.target?.student);
    return decisionRowView(each, isForClass(each) ? say.wholeClass : member && say.only(member.name));
  });
  return items.length > 0 && html`<h3>${say.made}</h3><ul class="made">${items}</ul>`;
}
