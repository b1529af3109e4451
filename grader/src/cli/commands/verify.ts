import type { Command } from "commander";
import { selectExercises } from "../../course/read-course.js";
import { withMarker } from "../../marking/open-marker.js";
import { print } from "../../reports/terminal/text.js";
import { verifyView } from "../../reports/terminal/verify-view.js";
import { EXIT } from "../exit-codes.js";
import { jobsOption, seedOption } from "../options.js";
import { chooseCourse } from "../surroundings.js";

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .description("prove that a course marks its own right and wrong answers as it should")
    .argument("[exercise...]", "an id, folder or number (default: all)")
    .addOption(jobsOption())
    .addOption(seedOption())
    .action(verify);
}

async function verify(
  names: string[],
  options: { jobs: number; seed?: number },
  command: Command,
): Promise<void> {
  const course = chooseCourse(command);
  const exercises = names.length > 0 ? selectExercises(course, names) : course.exercises;
  const run = { course, exercises, jobs: options.jobs, seed: options.seed ?? course.seed };

  const verifications = await withMarker(course.root, async (marker) => {
    const { verifyCourse } = await import("../../verify/verify-course.js");
    return verifyCourse(run, marker);
  });
  print(verifications.flatMap(verifyView));
  if (verifications.some(({ surprises }) => surprises.length > 0)) process.exitCode = EXIT.checksFailed;
}
