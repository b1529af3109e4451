import type { CheckResult, Evidence } from "../../../src/model/check-result.js";
import type { ExerciseResult } from "../../../src/model/exercise-result.js";
import type { Location } from "../../../src/model/location.js";
import type { Notice } from "../../../src/model/notice.js";
import { linesOfFile } from "../../../src/model/source-lines.js";
import { mendView, pointerView } from "../../../src/report/code-view.js";
import { evidenceView } from "../../../src/report/failure-view.js";
import { type Content, html, type Markup } from "../../../src/report/markup.js";
import { place } from "../../../src/report/parts.js";
import { GRADER_FAILED, TRY_AGAIN } from "../../../src/wording/site-page.js";
import * as say from "../../../src/wording/student.js";
import type { Trouble } from "../engine/checker.js";

type Sources = ExerciseResult["sources"];
type Shown = Evidence & Pick<CheckResult, "title" | "message" | "location" | "mend" | "hint">;

/** In the terminal's order and words: where, what, and what to try. `advice` stands for the check's own hint. */
export function failureCard(check: Shown, waiting: number, sources: Sources, advice?: Content): Markup {
  const { heading, title, location, message, mend, hint, test } = check;
  const line = location && linesOfFile(sources, location.file)[location.line - 1];
  return html`<div class="failure">
<div class="failure-head"><h2>${heading ?? title}</h2><span class="places">${[location, test?.location].map(placeButton)}</span></div>
${message && html`<p>${message}</p>`}${mend && line !== undefined && pointerView(line, check as CheckResult)}${mend && mendView(mend)}
${evidenceView(check)}${advice ?? (hint && html`<p class="hint">${say.hint(hint)}</p>`)}
${waiting > 0 && html`<p class="waiting">${say.waiting(waiting)}</p>`}</div>`;
}

export function noticeCard({ message, location }: Notice): Markup {
  return html`<p class="notice">${say.note(message, undefined)} ${placeButton(location)}</p>`;
}

export function troubleCard({ trouble, isOwnCode }: Trouble, action: "check" | "run"): Markup {
  return html`<div class="failure">${!isOwnCode && html`<h2>${GRADER_FAILED}</h2>`}<p>${trouble}</p>
<p><button data-do="${action}">${TRY_AGAIN}</button></p></div>`;
}

function placeButton(location: Location | undefined): Content {
  if (!location) return undefined;
  const { file, line, column } = location;
  return html`<button class="place" data-do="open" data-file="${file}" data-line="${line}" data-column="${column}">${place(location)}</button>`;
}
