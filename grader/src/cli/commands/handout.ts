import { relative, sep } from "node:path";
import { type Command, Option } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { InputError } from "../../model/errors.js";
import type { Selection } from "../../publish/handout/safeguards.js";
import type { Ci } from "../../publish/handout/write-handout.js";
import { print } from "../../terminal/text.js";
import { chooseCourse, commandLine, shownPath, userPath } from "../invocation.js";
import { exerciseOption } from "../options.js";

export interface SelectionOptions {
  exercise: string[];
  allow?: string[];
}

export function addHandoutCommand(program: Command): void {
  program
    .command("handout")
    .description("write the repository that students get")
    .argument("<dir>", "a new or empty folder, or an earlier handout")
    .addOption(exerciseOption())
    .addOption(
      new Option("--ci <host>", "where each push is checked")
        .choices(["github", "gitlab", "none"])
        .default("github"),
    )
    .addOption(allowOption())
    .action(handout);
}

async function handout(
  typed: string,
  options: SelectionOptions & { ci: Ci },
  command: Command,
): Promise<void> {
  const folder = userPath(typed);
  await withSelection(folder, options, command, async (selection) => {
    const { writeHandout } = await import("../../publish/handout/write-handout.js");
    const { handoutWritten } = await import("../../wording/handout.js");
    const notes = await writeHandout(folder, selection, options.ci);
    const grade = gradeCommand(selection, options, command);
    print(handoutWritten(shownPath(folder), selection.exercises.length, notes, grade));
  });
}

/** Without the same choices, `grade` would give 0 for the exercises that students never got. */
function gradeCommand({ exercises }: Selection, options: SelectionOptions, command: Command): string {
  const { course } = command.optsWithGlobals<{ course?: string }>();
  const words = [
    ...(course === undefined ? [] : ["--course", course]),
    ...(options.exercise.length > 0 ? exercises.flatMap(({ id }) => ["--exercise", id]) : []),
  ];
  return commandLine("grade", "submissions", ...words);
}

export function allowOption(): Option {
  return new Option(
    "--allow <file>",
    "include this file although it resembles a solution or hidden test",
  ).argParser((path: string, earlier: string[] = []) => [
    ...earlier,
    path.replaceAll("\\", "/").replace(/^\.\//, ""),
  ]);
}

/** Loads the chosen exercises for a command that copies them to `target`. */
export async function withSelection(
  target: string,
  options: SelectionOptions,
  command: Command,
  use: (selection: Selection) => Promise<void>,
): Promise<void> {
  const course = chooseCourse(command);
  const names = selectExercises(course, options.exercise);
  const say = await import("../../wording/handout.js");
  const [top = ""] = relative(course.root, target).split(sep);
  if (["exercises", "solutions"].includes(top)) throw new InputError(say.insideTheCourse(target));
  try {
    await withMarker(course.root, (marker) =>
      use({
        course,
        marker,
        exercises: names.map((name) => marker.exercise(name)),
        allowed: options.allow ?? [],
      }),
    );
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const isRefusal = ["EACCES", "EPERM", "EROFS", "ENOSPC", "ENOTDIR", "EEXIST"].includes(code ?? "");
    throw isRefusal ? new InputError(say.cannotWrite(target, message)) : error;
  }
}
