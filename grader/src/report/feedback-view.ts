import type { ExerciseResult } from "../model/exercise-result.js";
import type { Location } from "../model/location.js";
import { withoutHiddenDetail } from "../model/redact.js";
import type { GradedSubmission, Results, SubmissionResult } from "../model/result.js";
import * as say from "../wording/feedback.js";
import { shortened } from "../wording/phrases.js";
import { failureView } from "./failure-view.js";
import { type Content, html, type Markup } from "./markup.js";
import {
  bar,
  byRootCause,
  codeLine,
  displayName,
  exerciseName,
  noticeView,
  outOf,
  percent,
  place,
  splitLines,
  tag,
  wasAttempted,
} from "./parts.js";

const LINES_AROUND = 2;
const LINE_LIMIT = 300;

/** What one student is sent. It is given no other student's result. */
export function feedbackView(
  submission: SubmissionResult,
  { course, grader, seed }: Pick<Results, "course" | "grader" | "seed">,
  showHidden: boolean,
): Markup {
  const isGraded = submission.status === "graded";
  return html`<header class="top"><div><p class="eyebrow">${course.title}</p>
<h1><bdi>${displayName(submission)}</bdi>${submission.identity?.late && tag(say.LATE, "warn")}</h1></div>
${
  isGraded &&
  html`<p class="total">${outOf(submission.score, submission.maxScore)}<small>${percent(submission.score, submission.maxScore)}%</small></p>`
}</header>
<main>${
    isGraded
      ? gradedView(submission, course, showHidden)
      : // A failure of the grader may quote a hidden test or a path on the teacher's machine.
        html`<section><h2>${say.NOT_MARKED}</h2><p>${say.NOT_A_ZERO}</p>
<p class="notice">${submission.graderFailed ? say.GRADER_FAILED : submission.reason}</p></section>`
  }</main>
<footer>${say.provenance(grader.version, course.hash, seed, isGraded ? submission.hash : undefined)}</footer>`;
}

function gradedView(
  { exercises, notices }: GradedSubmission,
  course: Results["course"],
  showHidden: boolean,
): Markup {
  const rows = exercises.map(
    (each, index) =>
      html`<li><a href="#exercise-${index + 1}">${exerciseName(each)}</a>${bar(each.score, each.maxScore)}${outOf(each.score, each.maxScore)}</li>`,
  );
  const shown = exercises.map((each) =>
    showHidden ? each : { ...each, checks: each.checks.map(withoutHiddenDetail) },
  );
  const hidesDetail =
    !showHidden &&
    shown.some(({ started, checks }) => started && byRootCause(checks).some(([root]) => root.hidden));
  return html`<ul class="marks">${rows}</ul>${notices.map(noticeView)}
${hidesDetail && html`<p class="quiet">${say.ABOUT_HIDDEN}</p>`}${shown.map((each, index) => exerciseView(each, index, wasAttempted(each, course)))}`;
}

function exerciseView(exercise: ExerciseResult, index: number, isAttempted: boolean): Markup {
  const { folder, score, maxScore, checks, notices, withheld } = exercise;
  const passed = checks.filter(({ status }) => status === "passed");
  const excerpt = excerptsOf(exercise);
  const failures = byRootCause(checks).map(([check, waiting]) =>
    failureView(check, waiting, check.location && excerpt(check.location)),
  );
  const verdict = failures.length > 0 ? failures : html`<p class="praise">${say.ALL_PASS}</p>`;
  return html`<section id="exercise-${index + 1}">
<h2><span>${exerciseName(exercise)}${!isAttempted && tag(say.NOT_STARTED)}</span>${outOf(score, maxScore)}</h2>
${notices.map(noticeView)}${isAttempted ? verdict : html`<p>${say.notStarted(folder)}</p>`}
${withheld && html`<p class="quiet">${say.withheld(withheld.checks, withheld.points)}</p>`}
${
  passed.length > 0 &&
  html`<details><summary>${say.passed(passed.length, checks.length)}</summary>
<ul class="passed">${passed.map((check) => html`<li>${check.title}</li>`)}</ul></details>`
}</section>`;
}

/** Shows the student's own lines around a location. Each file is split once, however many checks fail in it. */
function excerptsOf({ folder, sources }: ExerciseResult): (location: Location) => Content {
  const files = new Map<string, string[]>();
  return (location) => {
    const { file, line } = location;
    const lines =
      files.get(file) ?? (Object.hasOwn(sources, file) ? splitLines(sources[file] as string) : []);
    files.set(file, lines);
    const first = Math.max(1, line - LINES_AROUND);
    const shown = lines
      .slice(first - 1, line + LINES_AROUND)
      .map((text, offset) =>
        codeLine(first + offset, shortened(text, LINE_LIMIT), first + offset === line ? "at-fault" : ""),
      );
    return html`<figure class="source"><figcaption>${folder}/${place(location)}</figcaption>${shown}</figure>`;
  };
}
