import type { CheckResult } from "../../../src/model/check-result.js";
import { LAYERS } from "../../../src/model/course.js";
import { type ExerciseResult, isFinished, openFailures } from "../../../src/model/exercise-result.js";
import type { Hint } from "../../../src/report/hints.js";
import { type Content, html, type Markup } from "../../../src/report/markup.js";
import { COURSE_DONE, hintLabel } from "../../../src/wording/loop.js";
import * as say from "../../../src/wording/site-page.js";
import { KEPT_FROM_RUNNING } from "../../../src/wording/slips.js";
import * as terminal from "../../../src/wording/student.js";
import type { ExerciseState } from "../exercise-state.js";
import { addressOf } from "./course-view.js";
import { draw } from "./draw.js";
import { failureCard, noticeCard, troubleCard } from "./failure-card.js";
import { icon } from "./icons.js";

const FAILURES_SHOWN = 3;
const ICONS = { passed: "passed", failed: "failed", timeout: "failed", skipped: "waiting" } as const;

/** `next` is the exercise to go on to, if any is left. */
export function drawChecks(state: ExerciseState, next: ExerciseState | undefined): void {
  const result = state.verdict?.result;
  const hint = hintOnShow(state);
  const hasNextStep = hint && hint.steps.length < hint.total;
  draw("#summary", html`${result && summary(result)}`);
  draw(
    "#meter",
    html`${result?.checks.map(({ status }) => html`<i class="${result.started && status}"></i>`)}`,
  );
  draw("#ask-hint", html`${icon("hint")}${hasNextStep ? say.NEXT_HINT : say.HINT}`);

  const outcome = state.checked?.outcome;
  if (!outcome) draw("#checks", html`<p class="loading">${say.LOADING}</p>`);
  else if ("trouble" in outcome) draw("#checks", troubleCard(outcome, "check"));
  else draw("#checks", resultView(outcome.result, state, next));
}

/** For a screen reader, after each verdict. */
export function verdictInWords(result: ExerciseResult): string {
  if (isFinished(result)) return praiseFor(result);
  const [first] = result.started ? openFailures(result) : [];
  const passing = `${say.checksPassing(passedIn(result.checks), result.checks.length)}.`;
  return first ? `${passing} ${first.heading ?? first.title}. ${first.message ?? ""}` : passing;
}

function resultView(result: ExerciseResult, state: ExerciseState, next: ExerciseState | undefined): Markup {
  // That one is for the teacher, and only repeats the failure.
  const notices = result.notices.filter(({ doubt }) => doubt?.id !== KEPT_FROM_RUNNING.id).map(noticeCard);
  const hint = hintOnShow(state);
  const steps = hint && hintSteps(hint);
  const main = (): Content => {
    if (isFinished(result)) return finishedView(result, next);
    return result.started ? failuresView(result, steps) : firstStepsView(state, steps);
  };
  return html`${main()}${notices}${everyCheck(result)}`;
}

function passedIn(checks: readonly CheckResult[]): number {
  return checks.filter(({ status }) => status === "passed").length;
}

function praiseFor({ withheld }: ExerciseResult): string {
  return withheld ? terminal.PUBLIC_CHECKS_PASS : terminal.ALL_CHECKS_PASS;
}

function summary({ started, checks, score, maxScore, withheld }: ExerciseResult): Markup {
  if (!started) return html`${terminal.NOT_STARTED}`;
  return html`<b>${say.checksPassing(passedIn(checks), checks.length)}</b>
<span>${score}/${maxScore} ${withheld && terminal.PUBLIC_ONLY}</span>`;
}

function firstStepsView({ exercise }: ExerciseState, hint: Content): Markup {
  const steps = say.firstSteps(exercise.entry).map((step) => html`<li>${step}</li>`);
  return html`<div class="card"><h2>${exercise.title}</h2><ol class="steps">${steps}</ol>${hint}</div>`;
}

function finishedView(result: ExerciseResult, next: ExerciseState | undefined): Markup {
  const onward = next
    ? html`<a class="button primary" href="${addressOf(next.exercise)}">${say.goOnTo(next.exercise.folder)}${icon("onward")}</a>`
    : html`<b>${COURSE_DONE}</b>`;
  return html`<div class="card finished"><h2>${icon("passed")}${praiseFor(result)}</h2>
<p>${result.withheld && terminal.moreWillBeChecked(result.withheld.checks)} ${say.HOW_TO_HAND_IN}</p><p>${onward}</p></div>`;
}

function failuresView(result: ExerciseResult, hint: Content): Markup {
  const waitingOn = ({ id }: CheckResult): number =>
    result.checks.filter((each) => each.waitingOn === id).length;
  const cards = openFailures(result).map((check, index) =>
    failureCard(check, waitingOn(check), result.sources, index === 0 ? hint : undefined),
  );
  const later = cards.slice(FAILURES_SHOWN);
  const folded = html`<details><summary data-fold="failures">${terminal.moreFailures(later.length)}</summary>${later}</details>`;
  return html`${cards.slice(0, FAILURES_SHOWN)}${later.length > 0 && folded}`;
}

/** A hint is shown for as long as its failure is the first. */
function hintOnShow({ hint, verdict }: ExerciseState): Hint | undefined {
  const [first] = verdict ? openFailures(verdict.result) : [];
  return hint && hint.check.id === first?.id && hint.check.heading === first.heading ? hint : undefined;
}

function hintSteps({ steps, total }: Hint): Markup {
  const items = steps.map((step, index) => html`<li><b>${hintLabel(index + 1, total)}</b>${step}</li>`);
  return html`<div class="hints"><ol>${items}</ol>${steps.length === total && html`<p class="quiet">${say.LAST_HINT}</p>`}</div>`;
}

function everyCheck({ checks }: ExerciseResult): Markup {
  const row = ({ status, title }: CheckResult): Markup =>
    html`<li class="${status}">${icon(ICONS[status])}<span class="title">${title}</span><span class="unseen"> ${say.STATUSES[status]}</span></li>`;
  const layers = LAYERS.map((layer) => {
    const own = checks.filter((check) => check.layer === layer);
    return (
      own.length > 0 &&
      html`<h2>${layer} <small>${passedIn(own)}/${own.length}</small></h2><ul>${own.map(row)}</ul>`
    );
  });
  return html`<details class="every-check"><summary data-fold="checks">${say.EVERY_CHECK}</summary>${layers}</details>`;
}
