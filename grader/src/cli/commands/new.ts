import { join } from "node:path";
import type { Command } from "commander";
import { findCourseRoot, readCourse, selectExercises } from "../../host/course/read-course.js";
import { readSettings } from "../../host/course/read-settings.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { print } from "../../terminal/text.js";
import * as say from "../../wording/new-exercise.js";
import { chooseCourse, commandLine, shownPath, userPath } from "../invocation.js";

export function addNewCommand(program: Command): void {
  program
    .command("new")
    .description("start an exercise, in this course or in an empty folder")
    .argument("<id>", "small letters, digits and hyphens, such as bank-account")
    .action(create);
}

export function addStubsCommand(program: Command): void {
  program
    .command("stubs")
    .description("copy the stubs to .stubs/, where reset finds them")
    .argument("[exercise...]", "an id, folder or number (default: all)")
    .action(stubs);
}

/** The course of `--course`, else the one around the working folder, else a new one there. */
export function rootToWriteIn(command: Command): string {
  const { course } = command.optsWithGlobals<{ course?: string }>();
  return course === undefined ? (findCourseRoot(process.cwd()) ?? process.cwd()) : userPath(course);
}

async function create(id: string, _options: object, command: Command): Promise<void> {
  const { course: typed } = command.optsWithGlobals<{ course?: string }>();
  const root = rootToWriteIn(command);
  // A course that cannot be read is reported before anything is added to it.
  const before = findCourseRoot(root) === root ? readCourse(root) : undefined;
  const { createExercise } = await import("../../author/new/new-exercise.js");
  const name = createExercise(root, id);

  const where = typed === undefined ? [] : ["--course", typed];
  const isLeftOut = before && readSettings(root).exercises !== undefined;
  print([
    say.madeExercise(shownPath(join(root, "exercises", name.folder))),
    say.madeSolution(shownPath(join(root, "solutions", name.folder))),
    ...(isLeftOut ? [say.makeItCount(name.id)] : []),
    "",
    say.nextStep(commandLine("verify", name.id, ...where)),
  ]);
}

async function stubs(names: string[], _options: object, command: Command): Promise<void> {
  const course = chooseCourse(command);
  const exercises = names.length > 0 ? selectExercises(course, names) : course.exercises;
  const { refuseInstalledPackage } = await import("../../author/new/new-exercise.js");
  refuseInstalledPackage(course.root);
  const { keepStubs } = await import("../../author/keep-stubs.js");
  await withMarker(course.root, (marker) => keepStubs(course, exercises, marker));
  print([say.copiedStubs(exercises.length, shownPath(join(course.root, ".stubs")))]);
}
