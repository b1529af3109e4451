import type { Exercise } from "../course/course.js";
import type { ClassRun } from "../marking/mark-class.js";
import type { Marker } from "../marking/marker.js";
import { forEachMarking, type Mark } from "../marking/pool.js";
import type { CheckResult, ExerciseResult } from "../result/result.js";
import type { TextFiles } from "../shared/files.js";
import { type Case, casesOf } from "./cases.js";

/** Where an answer's marks are not the ones that it should get. */
export interface Surprise {
  case: Case;
  /** Lost, and should have passed. */
  lost: CheckResult[];
  /** Passed, and should have been lost. */
  kept: CheckResult[];
}

export interface Verification {
  exercise: Exercise;
  cases: Case[];
  surprises: Surprise[];
}

export async function verifyCourse(run: ClassRun, marker: Marker): Promise<Verification[]> {
  const verifications = run.exercises.map((name): Verification => {
    const exercise = marker.exercise(name);
    return { exercise, cases: casesOf(run.course.root, exercise), surprises: [] };
  });
  const items = verifications.flatMap((verification) =>
    verification.cases.map((each) => ({ verification, each })),
  );

  await forEachMarking(
    items,
    { ...run, courseRoot: run.course.root, marker },
    async ({ verification, each }, mark) => {
      const { checks } = await markAnswer(each.files, verification.exercise, run.seed, mark);
      const lost = checks.filter(({ status, title }) => status !== "passed" && !each.loses.includes(title));
      const kept = checks.filter(({ status, title }) => status === "passed" && each.loses.includes(title));
      if (lost.length + kept.length > 0) verification.surprises.push({ case: each, lost, kept });
    },
  );
  for (const { surprises, cases } of verifications)
    surprises.sort((a, b) => cases.indexOf(a.case) - cases.indexOf(b.case));
  return verifications;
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
