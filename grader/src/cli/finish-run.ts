import { InputError } from "../model/errors.js";
import type { Results } from "../model/result.js";
import type { Roster } from "../model/roster.js";
import { classSummary } from "../teacher/class-summary.js";
import { writeOutputs } from "../teacher/write-outputs.js";
import { classTable } from "../terminal/class-table.js";
import { print } from "../terminal/text.js";
import { rosterProblems } from "../wording/roster.js";
import { EXIT } from "./exit-codes.js";
import { shownPath, userPath } from "./invocation.js";
import type { OutOptions } from "./out-options.js";

interface Marked {
  title: string;
  exercises: readonly { id: string; folder: string; title: string }[];
}

export async function chosenRoster(
  options: OutOptions,
  { title, exercises }: Marked,
): Promise<Roster | undefined> {
  if (options.roster === undefined) {
    if (options.column !== undefined) throw new InputError(rosterProblems.columnNeedsCanvas);
    return undefined;
  }
  const { readAnyRoster } = await import("../lms/platforms.js");
  const [only, other] = exercises;
  const titles = only && !other ? [only.id, only.folder, only.title] : [title];
  return readAnyRoster(userPath(options.roster), { typed: options.column, titles });
}

/** How both `grade` and `merge` end. `remarks` stand between the table and the list of files. */
export function writeAndSummarise(results: Results, options: OutOptions, remarks: string[] = []): void {
  const out = userPath(options.out);
  const written = writeOutputs(results, out, { showHidden: options.showHidden === true });
  print([...classTable(results), ...remarks, "", ...classSummary(results, shownPath(out), written)]);
  if (results.submissions.some((each) => each.status === "not-graded" && each.graderFailed))
    process.exitCode = EXIT.graderFailed;
}
