import { html, type Markup } from "../../../src/report/markup.js";
import * as terminal from "../../../src/wording/loop.js";
import { NOT_RUN_YET } from "../../../src/wording/site-page.js";
import type { ExerciseState } from "../exercise-state.js";
import { draw } from "./draw.js";
import { failureCard, noticeCard, troubleCard } from "./failure-card.js";

export function drawOutput(state: ExerciseState): void {
  draw("#output", outputView(state));
}

/** What the student's file printed, and then what stopped it. */
function outputView({ run, exercise }: ExerciseState): Markup {
  if (!run) return html`<p class="quiet">${NOT_RUN_YET}</p>`;
  if (run === "running") return html`<p class="loading">${terminal.running(exercise.entry)}</p>`;
  if ("trouble" in run) return troubleCard(run, "run");

  const { output, isCut, failure, notices } = run;
  const stopped = failure && { ...failure, title: terminal.DID_NOT_REACH_ITS_END };
  return html`${output && html`<pre class="printed">${output}</pre>`}
${isCut && html`<p class="quiet">${terminal.OUTPUT_IS_CUT}</p>`}
${!output && !failure && html`<p>${terminal.PRINTED_NOTHING}</p>`}
${stopped && failureCard(stopped, 0, {})}${notices.map(noticeCard)}`;
}
