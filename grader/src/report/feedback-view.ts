import type { ExerciseResult } from "../model/exercise-result.js";
import { exerciseMark, type FinalMark } from "../model/final-mark.js";
import type { MarkRow } from "../model/mark-rows.js";
import { withoutHiddenDetail } from "../model/redact.js";
import type { GradedSubmission, Results, SubmissionResult } from "../model/result.js";
import * as say from "../wording/feedback.js";
import { COMMENT, NOTHING_HANDED_IN } from "../wording/final-mark.js";
import { excerptsOf } from "./code-view.js";
import { failureView } from "./failure-view.js";
import { checkStepsView, commentView, stepsView, totalView } from "./final-mark-view.js";
import { type Content, html, type Markup } from "./markup.js";
import { bar, byRootCause, exerciseName, noticeView, outOf, tag, wasAttempted } from "./parts.js";

/** What one student or group is sent. It is given no other student's result. */
export function feedbackView(
  { name, submission, final }: MarkRow,
  { course, grader, seed }: Pick<Results, "course" | "grader" | "seed">,
  showHidden: boolean,
): Markup {
  const graded = submission?.status === "graded" ? submission : undefined;
  // Where there is no exercise to put a comment in, it stands at the top.
  const comments = final.comments.filter(({ exercise }) => !graded || exercise === undefined);
  return html`<header class="top"><div><p class="eyebrow">${course.title}</p>
<h1><bdi>${name}</bdi>${final.late && tag(say.LATE, "warn")}</h1></div>
${totalView(final)}</header>
<main>${stepsView(graded ?? { maxScore: final.maxScore }, final, course.exercises)}${comments.map((each) => commentView(each, COMMENT))}${
    graded ? gradedView(graded, final, course, showHidden) : ungradedView(submission, final)
  }</main>
<footer>${say.provenance(grader.version, course.hash, seed, graded?.hash)}</footer>`;
}

function ungradedView(submission: SubmissionResult | undefined, { score, excused }: FinalMark): Content {
  const isSettled = score !== undefined || excused;
  if (submission?.status !== "not-graded") return !isSettled && html`<p>${NOTHING_HANDED_IN}</p>`;
  // A failure of the grader may quote a hidden test or a path on the teacher's machine.
  const reason = html`<p class="notice">${submission.graderFailed ? say.GRADER_FAILED : submission.reason}</p>`;
  return isSettled
    ? reason
    : html`<section><h2>${say.NOT_MARKED}</h2><p>${say.NOT_A_ZERO}</p>\n${reason}</section>`;
}

function gradedView(
  { exercises, notices }: GradedSubmission,
  final: FinalMark,
  course: Results["course"],
  showHidden: boolean,
): Markup {
  const rows = exercises.map((each, index) => {
    const { score, maxScore } = exerciseMark(final, each.id, each);
    return html`<li><a href="#exercise-${index + 1}">${exerciseName(each)}</a>${bar(score, maxScore)}${outOf(score, maxScore)}</li>`;
  });
  const shown = exercises.map((each) =>
    showHidden ? each : { ...each, checks: each.checks.map(withoutHiddenDetail) },
  );
  const hidesDetail =
    !showHidden &&
    shown.some(({ started, checks }) => started && byRootCause(checks).some(([root]) => root.hidden));
  return html`<ul class="marks">${rows}</ul>${notices.map(noticeView)}
${hidesDetail && html`<p class="quiet">${say.ABOUT_HIDDEN}</p>`}${shown.map((each, index) => exerciseView(each, final, index, wasAttempted(each, course)))}`;
}

function exerciseView(
  exercise: ExerciseResult,
  final: FinalMark,
  index: number,
  isAttempted: boolean,
): Markup {
  const { id, folder, checks, notices, withheld } = exercise;
  const { score, maxScore } = exerciseMark(final, id, exercise);
  const passed = checks.filter(({ status }) => status === "passed");
  const excerpt = excerptsOf(exercise);
  const failures = byRootCause(checks).map(([check, waiting]) => [
    failureView(check, waiting, excerpt(check)),
    checkStepsView(final, id, check.id),
  ]);
  const comments = final.comments
    .filter((comment) => comment.exercise === id)
    .map((comment) => {
      const subject = checks.find((check) => check.id === comment.check)?.title;
      return commentView(comment, COMMENT, subject, excerpt(comment));
    });
  const verdict = failures.length > 0 ? failures : html`<p class="praise">${say.ALL_PASS}</p>`;
  return html`<section id="exercise-${index + 1}">
<h2><span>${exerciseName(exercise)}${!isAttempted && tag(say.NOT_STARTED)}</span>${outOf(score, maxScore)}</h2>
${comments}${notices.map(noticeView)}${isAttempted ? verdict : html`<p>${say.notStarted(folder)}</p>`}
${withheld && html`<p class="quiet">${say.withheld(withheld.checks, withheld.points)}</p>`}
${
  passed.length > 0 &&
  html`<details><summary>${say.passed(passed.length, checks.length)}</summary>
<ul class="passed">${passed.map((check) => html`<li>${check.title}</li>`)}</ul></details>`
}</section>`;
}
