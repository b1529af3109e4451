import { type CourseCheck, isHiddenFile, isTestedByCourse } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";
import type { Verdict } from "../../model/runner-protocol.js";
import * as say from "../../wording/course.js";
import { courseMistake, rubricMistake } from "../course-mistake.js";
import { type ExportProblems, explainLoadFailure, explainVerdict } from "./explain-verdict.js";
import type { BehaviourRun } from "./run-behaviour.js";
import { sourceLine } from "./transpile.js";

/** From the tests' verdicts to the checks that own them. A check passes only if all its tests were heard to. */
export function judgeBehaviour(
  run: BehaviourRun,
  problemWith: ExportProblems,
): Map<CourseCheck, Failure | undefined> {
  const { exercise } = run;
  const checks = exercise.checks.filter(isTestedByCourse);
  const outcomes = new Map<CourseCheck, Failure | undefined>();

  for (const suite of run.suites) {
    const hidden = isHiddenFile(suite.path);
    if (suite.loadFailure) rejectBrokenTestFile(suite.loadFailure, run);
    for (const [index, titles] of (suite.tests ?? []).entries()) {
      const owner = suite.ownerOf(titles);
      if (!owner) {
        throw courseMistake(exercise, suite.path, say.unclaimedTest(titles[0] ?? "", "behaviour", hidden));
      }
      if (outcomes.get(owner)) continue;
      const verdict = suite.verdicts.get(index) ?? suite.loadFailure;
      if (!verdict) throw new Error(`The test runner gave no verdict on "${titles.join(" > ")}".`);
      const title = titles.slice(titles.lastIndexOf(owner.title) + 1).join(" > ");
      outcomes.set(owner, verdict.passed ? undefined : explainVerdict(verdict, title, run, problemWith));
    }
  }

  for (const check of checks.filter((each) => !outcomes.has(each))) {
    const { loadFailure } =
      run.suites.find((suite) => suite.loadFailure && isHiddenFile(suite.path) === check.hidden) ?? {};
    if (!loadFailure) throw rubricMistake(exercise, say.checkWithoutTests(check));
    outcomes.set(check, explainLoadFailure(loadFailure, run, problemWith));
  }
  return outcomes;
}

/** A test file that throws before it touches the answer is the author's to fix. It stops the class, so be sure. */
function rejectBrokenTestFile({ error, stopped, used, answerThrew }: Verdict, run: BehaviourRun): void {
  // A file error could come from what the answer left in the folder.
  if (!error || error.code || stopped || answerThrew || used.length > 0) return;
  const [frame] = error.frames;
  const module = frame && run.modules.get(frame.file);
  if (!frame || !module || !error.frames.every(({ file }) => run.modules.get(file)?.trusted)) return;
  const line = sourceLine(module, frame.line, frame.column ?? 1) ?? 1;
  throw courseMistake(run.exercise, `${frame.file}:${line}`, say.threwWhileLoading(error.message));
}
