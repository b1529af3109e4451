import type { Command } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import { readHandoutRecord } from "../../host/handout/record.js";
import type { ExerciseName } from "../../model/course.js";
import { InputError } from "../../model/errors.js";
import { isUntouched, resetExercise } from "../../student/reset.js";
import { type Restored, restoreTests } from "../../student/restore-tests.js";
import { readKeptStub } from "../../system/stubs.js";
import { print } from "../../terminal/text.js";
import * as sayOfTests from "../../wording/handout-damage.js";
import * as say from "../../wording/loop.js";
import { chooseCourse, chooseCourseRoot, invocationOf, shownPath } from "../invocation.js";

export function addResetCommand(program: Command): void {
  program
    .command("reset")
    .description("put an exercise's stub back, and keep your work in a backup")
    .argument("[exercise]", "an id, folder or number")
    .option("--tests", "put back only your teacher's tests, rubrics and settings")
    .action((typed: string | undefined, { tests }: { tests?: true }, command: Command) =>
      print(tests ? resetTests(typed, command) : resetWork(typed, command)),
    );
}

function resetWork(typed: string | undefined, command: Command): string[] {
  const course = chooseCourse(command);
  const invocation = invocationOf(course);
  if (typed === undefined)
    throw new InputError(say.whichToReset(invocation.command("reset", course.exercises[0]?.id ?? "")));
  const name = selectExercises(course, [typed])[0] as ExerciseName;
  const stub = readKeptStub(course.root, name.folder);
  if (stub.size === 0)
    throw new InputError(say.noKeptStub(name.folder, invocation.command("stubs", name.id)));

  const hasOriginals = readHandoutRecord(course.root)?.forMarking !== undefined;
  const restored = hasOriginals ? restoredLines(restoreTests(course.root, [name])) : [];
  if (isUntouched(course.root, name)) return restored.length > 0 ? restored : [say.alreadyStub(name.folder)];
  const backup = resetExercise(course.root, name, stub);
  return [...restored, say.wasReset(name.folder), ...(backup ? [say.keptIn(shownPath(backup))] : [])];
}

/** With no name it does not read the course, whose settings may be what is damaged. */
function resetTests(typed: string | undefined, command: Command): string[] {
  const root = chooseCourseRoot(command);
  if (!readHandoutRecord(root)) throw new InputError(sayOfTests.NOT_A_HANDOUT);
  const names = typed === undefined ? undefined : selectExercises(chooseCourse(command), [typed]);
  const lines = restoredLines(restoreTests(root, names));
  return lines.length > 0 ? lines : [sayOfTests.TESTS_ARE_WHOLE];
}

function restoredLines({ paths, backup }: Restored): string[] {
  if (paths.length === 0) return [];
  return [sayOfTests.restored(paths), ...(backup ? [sayOfTests.changesKeptIn(shownPath(backup))] : [])];
}
