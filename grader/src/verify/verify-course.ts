import type { Course, Exercise, ExerciseName } from "../course/course.js";
import type { Marker } from "../marking/marker.js";
import { forEachMarking, type Mark } from "../marking/pool.js";
import type { CheckResult, ExerciseResult } from "../result/result.js";
import type { TextFiles } from "../shared/files.js";
import { type Case, casesOf, referenceOf } from "./cases.js";
import { committedStub } from "./committed-stub.js";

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
  const items = verifications.flatMap((verification) =>
    verification.cases.map((each) => ({ verification, each })),
  );

  const advance = run.showProgress("Marked", items.length);
  const pool = { jobs: run.jobs, courseRoot: run.course.root, marker };
  await forEachMarking(items, pool, async ({ verification, each }, mark) => {
    const surprise = await surpriseIn(each, verification.exercise, run.seed, mark);
    if (surprise) verification.surprises.push(surprise);
    advance();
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
      surprise = await surpriseIn(each, exercise, run.seed, mark);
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

async function surpriseIn(
  each: Case,
  exercise: Exercise,
  seed: number,
  mark: Mark,
): Promise<Surprise | undefined> {
  const { checks } = await markAnswer(each.files, exercise, seed, mark);
  const lost = checks.filter(({ status, title }) => status !== "passed" && !each.loses.includes(title));
  const kept = checks.filter(({ status, title }) => status === "passed" && each.loses.includes(title));
  if (lost.length + kept.length === 0) return undefined;

  const surprise = { case: each, lost, kept };
  const committed = each.kind === "stub" && committedStub(exercise, each.files);
  if (!committed) return surprise;
  return { ...surprise, workBegun: (await markAnswer(committed, exercise, seed, mark)).score === 0 };
}

export async function markAnswer(
  files: TextFiles,
  { id, folder }: Exercise,
  seed: number,
  mark: Mark,
): Promise<ExerciseResult> {
  const submission = { id, answers: new Map([[folder, { files }]]), notices: [] };
  const reply = await mark({ submission, exercises: [{ id, folder }], seed });
  if ("graderFailure" in reply) throw new Error(reply.graderFailure);
  return reply.result.exercises[0] as ExerciseResult;
}
