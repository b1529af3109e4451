import { type CourseCheck, type Exercise, isHiddenFile, isTestedByCourse } from "../../model/course.js";
import type { Verdict } from "../../model/runner-protocol.js";
import * as say from "../../wording/course.js";
import { courseMistake, rubricMistake } from "../course-mistake.js";
import { withRunner } from "../host.js";
import { linesOf } from "./evidence.js";
import { courseProgram, jobExercise, type Program, suitesOf } from "./program.js";
import { runSuites } from "./run-suites.js";
import type { SuiteRun } from "./suite-run.js";

// A mistake in the course stops the whole class, so no student's code has any say in it. An answer's run
// can only raise the question. It is settled by loading the tests with an empty file for the answer, and
// only where they do not use it, since then they load in the same way for everyone.

const checked = new WeakMap<Exercise, Promise<void>>();

/** Throws if the course has a mistake. */
export async function checkCourseIfInDoubt(
  exercise: Exercise,
  suites: readonly SuiteRun[],
  program: Program,
  seed: number,
): Promise<void> {
  if (!findMistake(exercise, suites, program)) return;
  if (!checked.has(exercise)) checked.set(exercise, checkCourse(exercise, seed));
  try {
    await checked.get(exercise);
  } catch (error) {
    // It may have been the machine, so the next answer asks again.
    checked.delete(exercise);
    throw error;
  }
}

async function checkCourse(exercise: Exercise, seed: number): Promise<void> {
  const program = courseProgram(exercise);
  const suites = suitesOf(exercise, 0);
  for (const { suite } of suites) suite.only = [];
  await withRunner((runner) => runSuites(runner, { seed, exercises: [jobExercise(program)] }, suites));
  const mistake = findMistake(exercise, suites, program);
  if (mistake) throw mistake;
}

function findMistake(exercise: Exercise, suites: readonly SuiteRun[], program: Program): Error | undefined {
  for (const run of suites) {
    const { suite, loadFailure, usedAnswer } = run;
    const place = loadFailure && placeInTests(loadFailure, program);
    if (place) return courseMistake(exercise, place, say.threwWhileLoading(loadFailure.error?.message ?? ""));
    const [titles] = usedAnswer ? [] : unclaimedTests(run);
    if (titles)
      return courseMistake(
        exercise,
        suite.path,
        say.unclaimedTest(titles[0] ?? "", "behaviour", isHiddenFile(suite.path)),
      );
  }
  const isCertain = ({ hidden }: CourseCheck): boolean =>
    suites.every(
      ({ suite, tests, usedAnswer }) => isHiddenFile(suite.path) !== hidden || (tests && !usedAnswer),
    );
  const empty = checksWithoutTests(exercise, suites).find(isCertain);
  return empty && rubricMistake(exercise, say.checkWithoutTests(empty));
}

/** The line at which a test file threw by itself, if it did. */
function placeInTests({ error, stopped, usedAnswer }: Verdict, { modules }: Program): string | undefined {
  if (!error || stopped || usedAnswer) return undefined;
  if (!error.frames.every(({ file }) => modules.get(file)?.trusted)) return undefined;
  const [place] = linesOf(error, modules);
  return place && `${place.file}:${place.line}`;
}

export function unclaimedTests({ tests = [], ownerOf }: SuiteRun): string[][] {
  return tests.filter((titles) => !ownerOf(titles));
}

function checksWithoutTests({ checks }: Exercise, suites: readonly SuiteRun[]): CourseCheck[] {
  const owners = new Set(suites.flatMap(({ tests = [], ownerOf }) => tests.map(ownerOf)));
  return checks.filter((check) => isTestedByCourse(check) && !owners.has(check));
}
