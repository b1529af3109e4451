import type { Command } from "commander";
import { mutantsView, unmeasuredView } from "../../author/mutants/mutants-view.js";
import { isStrong } from "../../author/mutants/strength.js";
import type { VerifyRun } from "../../author/verify/verify-course.js";
import { isSound, verifyView } from "../../author/verify/verify-view.js";
import { selectExercises } from "../../host/course/read-course.js";
import type { Marker } from "../../host/marking/marker.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { showProgress } from "../../terminal/progress.js";
import { print } from "../../terminal/text.js";
import { EXIT } from "../exit-codes.js";
import { chooseCourse } from "../invocation.js";
import { jobsOption, seedOption } from "../options.js";

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .description("prove that a course marks its own right and wrong answers as it should")
    .argument("[exercise...]", "an id, folder or number (default: all)")
    .option("--mutants", "instead, measure how many mechanical changes to the reference the checks catch")
    .addOption(jobsOption())
    .addOption(seedOption())
    .action(verify);
}

async function verify(
  names: string[],
  options: { jobs: number; seed?: number; mutants?: true },
  command: Command,
): Promise<void> {
  const course = chooseCourse(command);
  const exercises = names.length > 0 ? selectExercises(course, names) : course.exercises;
  const run = { course, exercises, jobs: options.jobs, seed: options.seed ?? course.seed, showProgress };
  const report = options.mutants ? reportMutants : reportCases;
  if (!(await withMarker(course.root, (marker) => report(run, marker)))) process.exitCode = EXIT.checksFailed;
}

export async function reportCases(run: VerifyRun, marker: Marker): Promise<boolean> {
  const { verifyCourse } = await import("../../author/verify/verify-course.js");
  const verifications = await verifyCourse(run, marker);
  print(verifications.flatMap(verifyView));
  return verifications.every(isSound);
}

/** An exercise takes a while, so each is printed as soon as it is done. */
async function reportMutants(run: VerifyRun, marker: Marker): Promise<boolean> {
  const { verifyReference } = await import("../../author/verify/verify-course.js");
  const { measureStrength } = await import("../../author/mutants/measure.js");
  let allStrong = true;
  for (const name of run.exercises) {
    const exercise = marker.exercise(name);
    const surprise = await verifyReference(exercise, run, marker);
    if (surprise) {
      print(unmeasuredView(exercise.folder, surprise));
      allStrong = false;
    } else {
      const strength = await measureStrength(exercise, run, marker);
      print(mutantsView(strength));
      allStrong &&= isStrong(strength);
    }
  }
  return allStrong;
}
