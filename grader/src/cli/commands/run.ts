import { join } from "node:path";
import type { Command } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import { withMarker } from "../../host/marking/open-marker.js";
import type { Course, ExerciseName } from "../../model/course.js";
import { isInside } from "../../system/paths.js";
import { print } from "../../terminal/text.js";
import { installEditorPackages } from "../editor-packages.js";
import { EXIT } from "../exit-codes.js";
import { chooseCourse, invocationOf, userFolder } from "../invocation.js";

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run your own file, and show what it prints")
    .argument(
      "[exercise]",
      "an id, folder or number (default: the one you are in, else the first that is unfinished)",
    )
    .action(run);
}

async function run(typed: string | undefined, _options: object, command: Command): Promise<void> {
  const course = chooseCourse(command);
  const named = typed === undefined ? exerciseAroundUser(course) : selectExercises(course, [typed])[0];
  const invocation = invocationOf(course);
  installEditorPackages(course.root);

  await withMarker(course.root, async (marker) => {
    const { CourseCopy } = await import("../../student/course-copy.js");
    const { runLines } = await import("../../student/run-view.js");
    const copy = new CourseCopy(course, marker, invocation);
    const name = named ?? (await copy.firstUnfinished()) ?? (course.counted.at(-1) as ExerciseName);
    const outcome = await copy.run(name);
    print(runLines(outcome, name, invocation));
    process.exitCode = outcome.failure ? EXIT.checksFailed : EXIT.ok;
  });
}

function exerciseAroundUser({ root, exercises }: Course): ExerciseName | undefined {
  return exercises.find(({ folder }) => isInside(userFolder(), join(root, "exercises", folder)));
}
