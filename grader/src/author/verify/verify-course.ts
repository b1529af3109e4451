import type { Marker } from "../../host/marking/marker.js";
import { forEachMarking } from "../../host/marking/pool.js";
import type { CheckResult } from "../../model/check-result.js";
import type { Course, Exercise, ExerciseName } from "../../model/course.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import type { Notice } from "../../model/notice.js";
import type { TextFiles } from "../../model/text-files.js";
import { RULE_DOUBT } from "../../wording/course.js";
import { type Case, casesOf, referenceOf } from "./cases.js";
import { committedStub } from "./committed-stub.js";
import { markAnswer, markAnswers } from "./mark-answers.js";

export interface VerifyRun {
  course: Course;
  exercises: readonly ExerciseName[];
  seed: number;
  jobs: number;
  /** Gives a function to call after each of `count` steps. */
  showProgress: (verb: string, count: number) => () => void;
}

/** Where an answer's marks are not the ones that it should get. */
export interface Surprise {
  case: Case;
  /** Lost, and should have passed. */
  lost: CheckResult[];
  /** Passed, and should have been lost. */
  kept: CheckResult[];
  /** Where a rule or a test file of the course threw an error. */
  courseFaults: Notice[];
  /** For the stub: it has been edited since the last commit, where it gets 0. */
  workBegun?: boolean;
}

export interface Verification {
  exercise: Exercise;
  cases: Case[];
  surprises: Surprise[];
  /** The titles of the checks that no mistake loses. None if there are no mistakes at all. */
  neverFailed: string[];
}

export async function verifyCourse(run: VerifyRun, marker: Marker): Promise<Verification[]> {
  const verifications = run.exercises.map((name): Verification => {
    const exercise = marker.exercise(name);
    const cases = casesOf(run.course.root, exercise);
    return { exercise, cases, surprises: [], neverFailed: neverFailed(exercise, cases) };
  });
  // A round has one case of each exercise, as a student's submission does, which saves starting a process for each.
  const rounds = Array.from(
    { length: Math.max(...verifications.map(({ cases }) => cases.length)) },
    (_, index) =>
      verifications.flatMap(({ exercise, cases, surprises }) => {
        const each = cases[index];
        return each ? [{ exercise, each, files: filesToMark(each, exercise), surprises }] : [];
      }),
  );

  const advance = run.showProgress("Marked", rounds.flat().length);
  const pool = { jobs: run.jobs, courseRoot: run.course.root, marker };
  await forEachMarking(rounds, pool, async (round, mark) => {
    const results = await markAnswers(round, run.seed, mark);
    for (const [index, { exercise, each, surprises }] of round.entries()) {
      const surprise = surpriseIn(each, results[index] as ExerciseResult);
      const committed = surprise && each.kind === "stub" && committedStub(exercise, each.files);
      const asCommitted = committed && (await markAnswer({ exercise, files: committed }, run.seed, mark));
      if (surprise)
        surprises.push(asCommitted ? { ...surprise, workBegun: asCommitted.score === 0 } : surprise);
      advance();
    }
  });
  for (const { surprises, cases } of verifications) {
    surprises.sort((a, b) => cases.indexOf(a.case) - cases.indexOf(b.case));
    // What fails the reference fails the other answers too, and would be told once for each.
    if (surprises[0]?.case.kind === "reference") surprises.length = 1;
  }
  return verifications;
}

/** Nothing if the reference gets full marks. */
export async function verifyReference(
  exercise: Exercise,
  run: VerifyRun,
  marker: Marker,
): Promise<Surprise | undefined> {
  const courseRoot = run.course.root;
  let surprise: Surprise | undefined;
  await forEachMarking(
    [referenceOf(courseRoot, exercise)],
    { jobs: 1, courseRoot, marker },
    async (each, mark) => {
      surprise = surpriseIn(each, await markAnswer({ exercise, files: each.files }, run.seed, mark));
    },
  );
  return surprise;
}

function neverFailed({ checks }: Exercise, cases: readonly Case[]): string[] {
  const failed = cases.filter(({ kind }) => kind === "mistake").flatMap(({ loses }) => loses);
  return failed.length === 0
    ? []
    : checks.map(({ title }) => title).filter((title) => !failed.includes(title));
}

/** Code that only throws earns nothing. A test that it passes would still pay once a student has written anything at all. */
function filesToMark({ kind, files }: Case, { entry }: Exercise): TextFiles {
  const stub = kind === "stub" ? files.get(entry) : undefined;
  return stub === undefined ? files : new Map([...files, [entry, `${stub}\n;void 0;\n`]]);
}

function surpriseIn(each: Case, { checks, notices }: ExerciseResult): Surprise | undefined {
  const lost = checks.filter(({ status, title }) => status !== "passed" && !each.loses.includes(title));
  const kept = checks.filter(({ status, title }) => status === "passed" && each.loses.includes(title));
  // A test file may well fail to load on a wrong answer. A rule should have a verdict on any.
  const faultIds = each.kind === "reference" ? [RULE_DOUBT.id, "course-tests"] : [RULE_DOUBT.id];
  const courseFaults = notices.filter(({ doubt }) => doubt && faultIds.includes(doubt.id));
  return lost.length + kept.length + courseFaults.length === 0
    ? undefined
    : { case: each, lost, kept, courseFaults };
}
