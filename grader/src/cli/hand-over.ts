import { classSummary } from "../reports/terminal/class-summary.js";
import { classTable } from "../reports/terminal/class-table.js";
import { print } from "../reports/terminal/text.js";
import { writeOutputs } from "../reports/write-outputs.js";
import type { Results } from "../result/result.js";
import type { Roster } from "../roster/roster.js";
import { InputError } from "../shared/errors.js";
import { rosterProblems } from "../wording/teacher.js";
import { EXIT } from "./exit-codes.js";
import type { OutOptions } from "./out-options.js";
import { shownPath, userPath } from "./surroundings.js";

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
  const { readRoster } = await import("../roster/read-roster.js");
  const [only, other] = exercises;
  const titles = only && !other ? [only.id, only.folder, only.title] : [title];
  return readRoster(userPath(options.roster), { typed: options.column, titles });
}

/** How both `grade` and `merge` end. `remarks` stand between the table and the list of files. */
export function handOver(results: Results, options: OutOptions, remarks: string[] = []): void {
  const out = userPath(options.out);
  const written = writeOutputs(results, out, { showHidden: options.showHidden === true });
  print([...classTable(results), ...remarks, "", ...classSummary(results, shownPath(out), written)]);
  if (results.submissions.some((each) => each.status === "not-graded" && each.graderFailed))
    process.exitCode = EXIT.graderFailed;
}
