import type { DecisionCells } from "../../src/model/decision-row.js";
import { html } from "../../src/report/markup.js";
import { panel as say } from "../../src/wording/review.js";
import { exerciseAt } from "../data.js";
import { fill, find } from "../dom.js";
import { commentField } from "./panel.js";

// The small form that opens under a line of a student's source.

/** Of the student's own files, and not of the excerpts within a failure. */
export const SOURCE_LINE = ".work > .body > .source > .line";

interface Place {
  /** A position in the course. */
  exercise: number;
  file: string;
  line: number;
}

let openAt: Place | undefined;

export function openLineForm(line: Element): void {
  const draft = document.querySelector<HTMLTextAreaElement>("[name=lineComment]")?.value ?? "";
  closeLineForm();
  openAt = placeOf(line);
  const form = document.createElement("form");
  form.dataset.form = "line";
  form.autocomplete = "off";
  fill(
    form,
    html`${commentField("lineComment", html`<span>${say.atLine} ${openAt.line}<small>${say.seen}</small></span>`)}
<div class="buttons"><button class="primary">${say.save}</button><button type="button" data-action="close-line">${say.cancel}</button>
<label class="inline">${say.add}<input name="lineAdd" placeholder="${say.addExample}"></label></div>`,
  );
  line.after(form);
  line.classList.add("chosen");
  Object.assign(find("textarea", form), { value: draft }).focus();
}

/** After the source has been drawn again. */
export function reopenLineForm(): void {
  const line = lineAt(openAt);
  if (line) openLineForm(line);
}

/** For the keyboard, which cannot click on a line. */
export function moveLineForm(by: 1 | -1): void {
  const line = openAt && lineAt({ ...openAt, line: openAt.line + by });
  if (line) openLineForm(line);
}

export function closeLineForm(): void {
  openAt = undefined;
  document.querySelector("[data-form=line]")?.remove();
  document.querySelector(".line.chosen")?.classList.remove("chosen");
}

export function cellsOfLine(): DecisionCells {
  return openAt
    ? { Exercise: exerciseAt(openAt.exercise).id, File: openAt.file, Line: String(openAt.line) }
    : {};
}

function placeOf(line: Element): Place {
  return {
    exercise: Number(line.closest<HTMLElement>(".work")?.dataset.exercise),
    file: line.parentElement?.dataset.file ?? "",
    line: Number(find(".number", line).textContent),
  };
}

function lineAt(place: Place | undefined): Element | undefined {
  if (!place) return undefined;
  const files = document.querySelectorAll<HTMLElement>(
    `.work[data-exercise="${place.exercise}"] > .body > .source`,
  );
  const file = [...files].find(({ dataset }) => dataset.file === place.file);
  return file?.querySelectorAll(":scope > .line")[place.line - 1];
}
