import { type CourseCheck, isHiddenFile, isTestedByCourse } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";
import { REFUSAL, type Verdict } from "../../model/runner-protocol.js";
import * as say from "../../wording/behaviour.js";
import * as doubts from "../../wording/behaviour-doubts.js";
import { noVerdict } from "../../wording/machine.js";
import {
  type ExportProblems,
  explainLoadFailure,
  explainStrayOfLoading,
  explainVerdict,
  scriptErrorIn,
} from "./explain-verdict.js";
import type { BehaviourRun } from "./run-behaviour.js";
import { fitOfTitle, joinTitles, ownerOf, splitTitles } from "./test-owners.js";

interface OwnedTest {
  verdict: Verdict;
  /** The titles around the check's own, and those inside it. */
  outer: string;
  inner: string;
  all: string;
}

/** From the tests' verdicts to the checks that own them. A check passes only if all its tests were heard to. */
export function judgeBehaviour(
  run: BehaviourRun,
  problemWith: ExportProblems,
): Map<CourseCheck, Failure | undefined> {
  const tests = testsByCheck(run);
  const checks = run.exercise.checks.filter(isTestedByCourse);
  const outcomes = new Map(checks.map((check) => [check, judge(check, tests, run, problemWith)]));

  const scriptError = scriptErrorIn(run);
  if (scriptError)
    for (const [check, failure] of outcomes)
      if (failure) outcomes.set(check, { ...failure, message: `${failure.message} ${scriptError.message}` });

  // In vitest such an error fails the run and no test. Here it costs one check.
  const stray = run.suites.flatMap(({ strays }) => strays).find(({ name }) => name !== REFUSAL);
  const [first] = checks;
  if (stray && first && !outcomes.get(first)) outcomes.set(first, explainStrayOfLoading(stray, run));
  return outcomes;
}

function judge(
  check: CourseCheck,
  byCheck: ReadonlyMap<CourseCheck, OwnedTest[]>,
  run: BehaviourRun,
  problemWith: ExportProblems,
): Failure | undefined {
  const tests = byCheck.get(check) ?? [];
  const failed = tests.find(({ verdict }) => !verdict.passed);
  if (failed) {
    const isShared = tests.some(({ outer }) => outer !== failed.outer);
    const failure = explainVerdict(failed.verdict, isShared ? failed.all : failed.inner, run, problemWith);
    const isPassedElsewhere = tests.some(({ outer }) =>
      tests.every((test) => test.outer !== outer || test.verdict.passed),
    );
    if (!isPassedElsewhere) return failure;
    return {
      notice: { message: doubts.sharedTitle(check.title, failed.all), doubt: doubts.SHARED_TITLE },
      ...failure,
    };
  }

  const unloaded = run.suites.filter(
    ({ suite, tests }) => !tests && isHiddenFile(suite.path) === check.hidden,
  );
  // `"works"` in a file that did not load is no test of this check, if it is there for `"a stack > works"`.
  const suitesOfLongerTitles = run.exercise.checks
    .filter((other) => tests.length > 0 && isTestedByCourse(other) && !byCheck.has(other))
    .filter((other) => other.hidden === check.hidden && splitTitles(other.title).includes(check.title))
    .map((other) => likeliestToMake(other, unloaded, run));
  const mayHoldIt = unloaded
    .filter((each) => !suitesOfLongerTitles.includes(each))
    .find(({ suite }) => hasTitle(run.exercise.testFiles.get(suite.path) ?? "", check.title));
  const loadFailure = (mayHoldIt ?? (tests.length === 0 ? likeliestToMake(check, unloaded, run) : undefined))
    ?.loadFailure;
  if (loadFailure) return explainLoadFailure(loadFailure, run, problemWith);
  if (tests.length === 0)
    return {
      message: say.NO_TESTS_MADE,
      notice: { message: doubts.noTestsFor(check.title), doubt: doubts.COURSE_TESTS },
    };
  return tests.every(({ verdict }) => verdict.isSkipped) ? { message: say.ALL_TESTS_SKIPPED } : undefined;
}

/** For a title that is put together as the tests load: the suite that has a pattern for the most of it. */
function likeliestToMake(
  { title }: CourseCheck,
  suites: BehaviourRun["suites"],
  { exercise }: BehaviourRun,
): BehaviourRun["suites"][number] | undefined {
  const fits = suites.map(({ suite }) => fitOfTitle(exercise.testFiles.get(suite.path) ?? "", title));
  return suites[fits.indexOf(Math.max(...fits))];
}

function hasTitle(source: string, title: string): boolean {
  const isDeclared = (part: string): boolean =>
    ['"', "'", "`"].some((quote) => source.includes(`(${quote}${part}${quote},`));
  return isDeclared(title) || splitTitles(title).every(isDeclared);
}

function testsByCheck({ exercise, suites }: BehaviourRun): Map<CourseCheck, OwnedTest[]> {
  const byCheck = new Map<CourseCheck, OwnedTest[]>();
  for (const { suite, tests = [], verdicts, loadFailure } of suites) {
    for (const [index, titles] of tests.entries()) {
      const owner = ownerOf(exercise, suite.path, titles);
      if (!owner) continue;
      const verdict = verdicts.get(index) ?? loadFailure;
      if (!verdict) throw new Error(noVerdict(joinTitles(titles)));
      const { check, start, end } = owner;
      const isMadeByEach = joinTitles(titles.slice(start, end)) !== check.title;
      const owned = byCheck.get(check) ?? [];
      owned.push({
        verdict,
        outer: joinTitles(titles.slice(0, start)),
        inner: joinTitles(titles.slice(isMadeByEach ? start : end)),
        all: joinTitles(titles),
      });
      byCheck.set(check, owned);
    }
  }
  return byCheck;
}
