import { join } from "node:path";
import type { Command } from "commander";
import { findCourseRoot, readCourse, selectExercises } from "../../host/course/read-course.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { print } from "../../terminal/text.js";
import { counted } from "../../wording/phrases.js";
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

async function create(id: string, _options: object, command: Command): Promise<void> {
  const { course: typed } = command.optsWithGlobals<{ course?: string }>();
  const root = typed === undefined ? (findCourseRoot(process.cwd()) ?? process.cwd()) : userPath(typed);
  // A course that cannot be read is reported before anything is added to it.
  const before = findCourseRoot(root) === root ? readCourse(root) : undefined;
  const { createExercise } = await import("../../author/new/new-exercise.js");
  const name = createExercise(root, id);

  const [exercise, solution] = ["exercises", "solutions"].map((parent) =>
    shownPath(join(root, parent, name.folder)),
  );
  const where = typed === undefined ? [] : ["--course", typed];
  const isLeftOut = before && before.counted !== before.exercises;
  print([
    `Made ${exercise}: the lesson, the rubric (exercise.ts), the stub and the tests.`,
    `Made ${solution}: the reference answer, an alternative and some mistakes.`,
    ...(isLeftOut ? [`To make it count, add "${name.id}" to the exercises in typegrade.json.`] : []),
    "",
    `Change them to suit, and after each change run: ${commandLine("verify", name.id, ...where)}`,
  ]);
}

async function stubs(names: string[], _options: object, command: Command): Promise<void> {
  const course = chooseCourse(command);
  const exercises = names.length > 0 ? selectExercises(course, names) : course.exercises;
  const { refuseInstalledPackage } = await import("../../author/new/new-exercise.js");
  refuseInstalledPackage(course.root);
  const { keepStubs } = await import("../../author/keep-stubs.js");
  await withMarker(course.root, (marker) => keepStubs(course, exercises, marker));
  print([`Copied ${counted(exercises.length, "stub")} to ${shownPath(join(course.root, ".stubs"))}`]);
}
