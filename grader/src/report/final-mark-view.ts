import type { Comment, FinalMark, Step } from "../model/final-mark.js";
import * as say from "../wording/final-mark.js";
import { type Content, html, type Markup } from "./markup.js";
import { outOf, percent } from "./parts.js";

export function totalView({ score, maxScore, excused }: FinalMark): Content {
  if (excused) return html`<p class="total"><b>${say.EXCUSED}</b></p>`;
  if (score === undefined) return false;
  return html`<p class="total">${outOf(score, maxScore)}<small>${percent(score, maxScore)}%</small></p>`;
}

/** From the grader's mark to the final one. Nothing, if there is no step between them. */
export function stepsView(
  grader: { score?: number; maxScore: number },
  final: FinalMark,
  exercises: readonly { id: string; folder: string }[],
): Content {
  if (final.steps.length === 0 || final.score === undefined) return false;
  const detailOf = ({ kind, exercise, title }: Step): string => {
    const { due, handedIn } = final.late ?? {};
    if (kind === "late" && due && handedIn) return say.lateTimes(due, handedIn);
    return [exercises.find(({ id }) => id === exercise)?.folder, title].filter(Boolean).join(" · ");
  };
  const row = (label: Content, value: Content): Markup => html`<li><span>${label}</span>${value}</li>`;
  const steps = final.steps.map((step) =>
    row(
      html`${say.step(step)}<small>${detailOf(step)}</small>`,
      html`<span class="change ${step.change < 0 ? "down" : "up"}">${say.signed(step.change)}</span>`,
    ),
  );
  const first =
    grader.score === undefined
      ? row(say.NOT_GRADED, "")
      : row(say.BY_THE_GRADER, outOf(grader.score, grader.maxScore));
  const last = row(say.FINAL_MARK, outOf(final.score, final.maxScore));
  return html`<ol class="mark-steps" aria-label="${say.HOW_MARKED}">${first}${steps}${last}</ol>`;
}

/** `subject` says what the comment is about, and `excerpt` shows its line. */
export function commentView({ text }: Comment, label: string, subject?: string, excerpt?: Content): Markup {
  return html`<div class="comment"><b>${label}${subject && html` <small>${subject}</small>`}</b>${excerpt}<p>${text}</p></div>`;
}

/** Stands under a failure whose lost points are not the last word. */
export function checkStepsView({ steps }: FinalMark, exercise: string, check: string): Content {
  const own = steps.filter((step) => step.exercise === exercise && step.check === check);
  return own.map((step) => html`<p class="check-step">${say.decidedCheck(step)}</p>`);
}
