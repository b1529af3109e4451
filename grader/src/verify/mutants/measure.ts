import { prepareAnswer } from "../../checks/prepare-answer.js";
import { StaticChecks } from "../../checks/static-checks.js";
import { compiles } from "../../checks/structure/rules/compiles.js";
import type { CourseCheck, Exercise } from "../../course/course.js";
import type { Marker } from "../../marking/marker.js";
import { forEachMarking, type Mark } from "../../marking/pool.js";
import { specOf } from "../../rubric/check.js";
import { theCode } from "../../rubric/vocabulary.js";
import type { TextFiles } from "../../shared/files.js";
import { referenceOf } from "../cases.js";
import { markAnswer } from "../mark-answers.js";
import type { VerifyRun } from "../verify-course.js";
import { type Mutant, mutantsOf } from "./mutants.js";
import { readReasons } from "./reasons.js";
import type { Strength } from "./strength.js";

type Fate = "caught" | "compiler-only" | "survived";

/** The reference must be known to get full marks, or every mutant would seem caught. */
export async function measureStrength(exercise: Exercise, run: VerifyRun, marker: Marker): Promise<Strength> {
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

async function fateOf(mutant: Mutant, exercise: Exercise, seed: number, mark: Mark): Promise<Fate> {
  if (mutant.typesOnly && failsStatically(mutant.files, exercise)) return "caught";
  const { checks } = await markAnswer({ exercise, files: mutant.files }, seed, mark);
  const lost = exercise.checks.filter(
    (check, index) => !check.ownTests && checks[index]?.status !== "passed",
  );
  if (lost.length === 0) return "survived";
  return lost.every(isCompileCheck) ? "compiler-only" : "caught";
}

function isCompileCheck({ rule, title }: CourseCheck): boolean {
  return rule === compiles || title === specOf(theCode().compiles())?.title;
}

/** Most changes of type are caught here, which saves starting a test process for each. */
function failsStatically(files: TextFiles, exercise: Exercise): boolean {
  const answer = prepareAnswer(exercise, { files });
  if (!("files" in answer)) return false;
  const outcomes = [...new StaticChecks([answer]).run(answer)];
  return outcomes.some(([check, failure]) => !isCompileCheck(check) && failure !== undefined);
}
