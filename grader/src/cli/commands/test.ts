import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import { withMarker } from "../../host/marking/open-marker.js";
import type { Exercise } from "../../model/course.js";
import { isFinished } from "../../model/exercise-result.js";
import { markOwnWork } from "../../student/own-work.js";
import { isInside } from "../../system/paths.js";
import { noticeLines } from "../../terminal/failure.js";
import { studentView } from "../../terminal/student-view.js";
import { print } from "../../terminal/text.js";
import { notThisCopy } from "../../wording/project.js";
import { nextExercise } from "../../wording/student.js";
import { installEditorPackages } from "../editor-packages.js";
import { EXIT } from "../exit-codes.js";
import { chooseCourse, invocationOf, userFolder } from "../invocation.js";
import { seedOption } from "../options.js";

export function addTestCommand(program: Command): void {
  program
    .command("test")
    .description("check your own work in exercises/")
    .argument("[exercise...]", "an id, folder or number (default: all)")
    .addOption(seedOption())
    .action(test);
}

async function test(names: string[], options: { seed?: number }, command: Command): Promise<void> {
  const course = chooseCourse(command);
  const exercises = selectExercises(course, names);
  const invocation = invocationOf(course);
  installEditorPackages(course.root);

  await withMarker(course.root, async (marker) => {
    const seed = options.seed ?? course.seed;
    const { marked: result } = await markOwnWork({ ...course, seed }, exercises, marker, invocation);
    const isDone = result.exercises.every(isFinished);
    print(studentView(result.exercises, invocation, course.title));
    for (const { message } of result.notices) print(noticeLines({ message }, String));
    const copied = exercises.find((name) => isOwnCopyOf(marker.exercise(name), course.root));
    if (copied) {
      const markThisCopy = invocation.command("autograde", "--platform", "junit", "--exercise", copied.id);
      print(["", notThisCopy(copied.folder, markThisCopy)]);
    }
    if (isDone && exercises.length < course.counted.length) print([nextExercise(invocation.command("test"))]);
    process.exitCode = isDone ? EXIT.ok : EXIT.checksFailed;
  });
}

/** True if the user stands in a copy of an adopted exercise's starter, and so may think that it is being checked. */
function isOwnCopyOf({ project, entry }: Exercise, root: string): boolean {
  const here = resolve(userFolder());
  return project !== undefined && existsSync(join(here, entry)) && !isInside(here, join(root, "exercises"));
}
