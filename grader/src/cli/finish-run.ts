import { join } from "node:path";
import { InputError } from "../model/errors.js";
import type { Results } from "../model/result.js";
import type { Roster } from "../model/roster.js";
import { classSummary } from "../teacher/class-summary.js";
import { explainingWriteFailures, OUT_FILES } from "../teacher/results/out-folder.js";
import { type RunSettings, writePart, writeRun } from "../teacher/write-run.js";
import { classTable } from "../terminal/class-table.js";
import { print } from "../terminal/text.js";
import { wholeList } from "../wording/attention.js";
import { rosterProblems } from "../wording/roster.js";
import { summary } from "../wording/teacher.js";
import { decisionsPath, unreadDecisions } from "./decisions-option.js";
import { EXIT } from "./exit-codes.js";
import { commandLine, shownPath, userPath } from "./invocation.js";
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
    if (options.column !== undefined) throw new InputError(rosterProblems.columnNeedsGradebook);
    return undefined;
  }
  const { readAnyRoster } = await import("../lms/platforms.js");
  const [only, other] = exercises;
  const titles = only && !other ? [only.id, only.folder, only.title] : [title];
  return readAnyRoster(userPath(options.roster), { typed: options.column, titles });
}

/** The paths of the teacher's own tables, which the run must not write over. */
export function tablesIn({ roster, decisions }: OutOptions): string[] {
  return [roster, decisions].filter((path) => path !== undefined).map(userPath);
}

interface Ending {
  roster: Roster | undefined;
  /** They stand between the table and the list of files. */
  remarks?: string[];
  /** The folders that the results were read from. */
  sources?: string[];
}

/** How both `grade` and `merge` end. */
export async function writeAndSummarise(
  marked: Results,
  options: OutOptions,
  { roster, remarks = [], sources = [] }: Ending,
): Promise<void> {
  const out = userPath(options.out);
  const settings: RunSettings = {
    out,
    roster,
    decisions: decisionsPath(options),
    showHidden: options.showHidden === true,
    doubts: unreadDecisions(options, sources),
  };
  const outcome = await explainingWriteFailures(out, () =>
    marked.shard ? writePart(marked, out) : writeRun(marked, settings),
  );
  const { results } = outcome;
  const whereTheRestIs = results.shard
    ? summary.restAfterMerge
    : wholeList(shownPath(join(out, OUT_FILES.report)), commandLine("review", shownPath(out)));
  print([...classTable(results), ...remarks, ...classSummary(outcome, shownPath(out), whereTheRestIs)]);
  if (results.submissions.some((each) => each.status === "not-graded" && each.graderFailed))
    process.exitCode = EXIT.graderFailed;
}
