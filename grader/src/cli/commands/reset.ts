import type { Command } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import type { ExerciseName } from "../../model/course.js";
import { InputError } from "../../model/errors.js";
import { print } from "../../terminal/text.js";
import { chooseCourse, commandLine, shownPath } from "../invocation.js";

export function addResetCommand(program: Command): void {
  program
    .command("reset")
    .description("put an exercise's stub back, and keep your work in a backup")
    .argument("[exercise]", "an id, folder or number")
    .action(reset);
}

async function reset(typed: string | undefined, _options: object, command: Command): Promise<void> {
  const course = chooseCourse(command);
  const [{ isUntouched, resetExercise }, { readKeptStub }, say] = await Promise.all([
    import("../../student/reset.js"),
    import("../../system/stubs.js"),
    import("../../wording/loop.js"),
  ]);
  if (typed === undefined)
    throw new InputError(say.whichToReset(commandLine("reset", course.exercises[0]?.id ?? "")));
  const name = selectExercises(course, [typed])[0] as ExerciseName;
  const stub = readKeptStub(course.root, name.folder);
  if (stub.size === 0) throw new InputError(say.noKeptStub(name.folder, commandLine("stubs", name.id)));
  if (isUntouched(course.root, name)) return print([say.alreadyStub(name.folder)]);
  const backup = resetExercise(course.root, name, stub);
  print([say.wasReset(name.folder), ...(backup ? [say.keptIn(shownPath(backup))] : [])]);
}
