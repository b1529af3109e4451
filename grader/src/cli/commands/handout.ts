import { type Command, Option } from "commander";
import { readRecord } from "../../host/handout/record.js";
import type { ExerciseName } from "../../model/course.js";
import type { Selection } from "../../publish/handout/safeguards.js";
import type { Ci } from "../../publish/handout/write-handout.js";
import { print } from "../../terminal/text.js";
import { commandLine, courseWords, shownPath, userPath } from "../invocation.js";
import { exerciseOption } from "../options.js";
import { allOption, allowOption, type SelectionOptions, withSelection } from "../selection.js";

export function addHandoutCommand(program: Command): void {
  program
    .command("handout")
    .description("write the repository that students get")
    .argument("<dir>", "a new or empty folder, or an earlier handout")
    .addOption(exerciseOption("those that it has already, else those that the course counts"))
    .addOption(allOption())
    .addOption(
      new Option("--ci <host>", "where each push is checked (default: as before, else github)").choices([
        "github",
        "gitlab",
        "none",
      ]),
    )
    .addOption(allowOption())
    .action(handout);
}

async function handout(
  typed: string,
  options: SelectionOptions & { ci?: Ci },
  command: Command,
): Promise<void> {
  const folder = userPath(typed);
  const earlier = readRecord(folder);
  await withSelection(folder, options, command, async (selection, changes) => {
    const { recordedCi, writeHandout } = await import("../../publish/handout/write-handout.js");
    const { handoutWritten } = await import("../../wording/handout.js");
    const ci = options.ci ?? (earlier ? recordedCi(earlier) : "github");
    const notes = await writeHandout(folder, selection, ci);
    print(
      handoutWritten(
        shownPath(folder),
        selection.exercises.length,
        [...changes, ...notes],
        gradeCommand(selection),
      ),
    );
  });
}

/** Without the same choices, `grade` would give 0 for the exercises that students never got. */
export function gradeCommand({ course, exercises }: Selection): string {
  const foldersOf = (names: readonly ExerciseName[]): string => names.map(({ folder }) => folder).join("/");
  const isUsualChoice = foldersOf(exercises) === foldersOf(course.counted);
  const choice = isUsualChoice ? [] : exercises.flatMap(({ id }) => ["--exercise", id]);
  return commandLine("grade", "submissions", ...courseWords(course.root), ...choice);
}
