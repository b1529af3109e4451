import { prepareAnswer } from "../../engine/answer/prepare-answer.js";
import type { LoadedExercise } from "../../engine/rubric/check.js";
import { StaticChecks } from "../../engine/static-checks.js";
import type { Marker } from "../../host/marking/marker.js";
import { forEachMarking, type Mark } from "../../host/marking/pool.js";
import type { CourseCheck, Exercise } from "../../model/course.js";
import type { TextFiles } from "../../model/text-files.js";
import { referenceOf } from "../verify/cases.js";
import { markAnswer } from "../verify/mark-answers.js";
import type { VerifyRun } from "../verify/verify-course.js";
import { type Mutant, mutantsOf } from "./mutants.js";
import { readReasons } from "./reasons.js";
import type { Strength } from "./strength.js";

type Fate = "caught" | "compiler-only" | "survived";

/** The reference must be known to get full marks, or every mutant would seem caught. */
export async function measureStrength(
  exercise: LoadedExercise,
  run: VerifyRun,
  marker: Marker,
): Promise<Strength> {
  const courseRoot = run.course.root;
  const reasons = readReasons(courseRoot, exercise.folder);
  const mutants = mutantsOf(withoutOwnTests(referenceOf(courseRoot, exercise).files, exercise), exercise);
  const fates: Fate[] = [];
  const advance = run.showProgress(`${exercise.folder}: marked mutant`, mutants.length);

  await forEachMarking(mutants, { jobs: run.jobs, courseRoot, marker }, async (mutant, mark, index) => {
    fates[index] = await fateOf(mutant, exercise, run.seed, mark);
    advance();
  });
  const survivors = mutants.filter((_, index) => fates[index] === "survived");
  return {
    exercise,
    mutants: mutants.length,
    caughtByCompilerOnly: fates.filter((fate) => fate === "compiler-only").length,
    survivors: survivors.map((mutant) => ({ mutant, reason: reasons.get(mutant.name) || undefined })),
    staleReasons: [...reasons.keys()].filter((name) => !survivors.some((mutant) => mutant.name === name)),
  };
}

/** Another student has other tests, so the reference's own must not get the credit for a catch. */
function withoutOwnTests(files: TextFiles, exercise: Exercise): TextFiles {
  const answer = exercise.faults.size > 0 && prepareAnswer(exercise, { files });
  return answer && "files" in answer ? new Map([...files].filter(([path]) => answer.files.has(path))) : files;
}

async function fateOf(mutant: Mutant, exercise: LoadedExercise, seed: number, mark: Mark): Promise<Fate> {
  if (mutant.typesOnly && failsStatically(mutant.files, exercise)) return "caught";
  const { checks } = await markAnswer({ exercise, files: mutant.files }, seed, mark);
  const lost = exercise.checks.filter(
    (check, index) => !check.ownTests && checks[index]?.status !== "passed",
  );
  if (lost.length === 0) return "survived";
  return lost.every(isCompileCheck) ? "compiler-only" : "caught";
}

function isCompileCheck({ wholeCodeRule }: CourseCheck): boolean {
  return wholeCodeRule === "compiles";
}

/** Most changes of type are caught here, which saves starting a test process for each. */
function failsStatically(files: TextFiles, exercise: LoadedExercise): boolean {
  const answer = prepareAnswer(exercise, { files });
  if (!("files" in answer)) return false;
  const outcomes = [...new StaticChecks([answer]).run(answer, exercise.rules)];
  return outcomes.some(([check, failure]) => !isCompileCheck(check) && failure !== undefined);
}
