import { join } from "node:path";
import type { Command } from "commander";
import { selectExercises } from "../../course/read-course.js";
import { markClass } from "../../marking/mark-class.js";
import { withMarker } from "../../marking/open-marker.js";
import { classTable } from "../../reports/terminal/class-table.js";
import { showProgress } from "../../reports/terminal/progress.js";
import { print } from "../../reports/terminal/text.js";
import { writeWhole } from "../../shared/files.js";
import { findSubmissions } from "../../submission/find-submissions.js";
import { EXIT } from "../exit-codes.js";
import { exerciseOption, jobsOption, seedOption } from "../options.js";
import { chooseCourse, shownPath, userPath } from "../surroundings.js";

interface GradeOptions {
  exercise: string[];
  out: string;
  jobs: number;
  seed?: number;
}

export function addGradeCommand(program: Command): void {
  program
    .command("grade")
    .description("mark one submission or a class")
    .argument("<path...>", "a submission, or a folder of them")
    .addOption(exerciseOption())
    .option("--out <dir>", "where the results go", "results")
    .addOption(jobsOption())
    .addOption(seedOption())
    .action(grade);
}

async function grade(typedPaths: string[], options: GradeOptions, command: Command): Promise<void> {
  const paths = typedPaths.map(userPath);
  const course = chooseCourse(command, paths);
  const exercises = selectExercises(course, options.exercise);
  const run = { course, exercises, seed: options.seed ?? course.seed, jobs: options.jobs };

  const results = await withMarker(course.root, async (marker) => {
    const found = await findSubmissions(
      paths,
      exercises.map((name) => marker.exercise(name)),
    );
    return markClass(found, { ...run, onMarked: showProgress("Marked", found.length) }, marker);
  });

  const file = join(userPath(options.out), "results.json");
  writeWhole(file, `${JSON.stringify(results, null, 2)}\n`);
  print([...classTable(results), "", `Results are in ${shownPath(file)}`]);
  if (results.submissions.some((each) => each.status === "not-graded" && each.graderFailed))
    process.exitCode = EXIT.graderFailed;
}
