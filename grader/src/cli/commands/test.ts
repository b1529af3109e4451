import type { Command } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { isFinished } from "../../model/exercise-result.js";
import { markOwnWork } from "../../student/own-work.js";
import { noticeLines } from "../../terminal/failure.js";
import { studentView } from "../../terminal/student-view.js";
import { print } from "../../terminal/text.js";
import { nextExercise } from "../../wording/student.js";
import { installEditorPackages } from "../editor-packages.js";
import { EXIT } from "../exit-codes.js";
import { chooseCourse, invocationOf } from "../invocation.js";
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
    if (isDone && exercises.length < course.counted.length) print([nextExercise(invocation.command("test"))]);
    process.exitCode = isDone ? EXIT.ok : EXIT.checksFailed;
  });
}
