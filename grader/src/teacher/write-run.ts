import { join, relative } from "node:path";
import type { Doubt, ListedDoubt } from "../model/doubt.js";
import type { Results } from "../model/result.js";
import type { Roster } from "../model/roster.js";
import { findLookalikes } from "../report/lookalikes/find-lookalikes.js";
import { regradeDoubts } from "../wording/attention.js";
import { outputs } from "../wording/teacher.js";
import { gatherDoubts } from "./attention/gather-doubts.js";
import { listDoubts } from "./attention/list-doubts.js";
import { noticeDoubts, ungradedDoubts } from "./attention/marking-doubts.js";
import { compareRuns } from "./attention/regrade.js";
import { applyDecisions } from "./decisions/apply-decisions.js";
import { readDecisions } from "./decisions/decisions-file.js";
import { keepEarlierResults, readEarlierResults } from "./results/earlier-results.js";
import { OUT_FILES } from "./results/out-folder.js";
import { type RunRecord, readRunRecord, writeRunRecord } from "./results/run-record.js";
import { writeResults } from "./results/write-results.js";
import { type Written, writePages, writeSheets } from "./write-outputs.js";

export interface RunSettings {
  out: string;
  roster: Roster | undefined;
  /** The path of the teacher's decisions. There need be no file. */
  decisions: string;
  showHidden: boolean;
  /** About the way in which the command was run. */
  doubts: Doubt[];
}

export interface RunOutcome {
  results: Results;
  written: Written[];
  doubts: ListedDoubt[];
  /** The names of those who had no mark in the last run. */
  newlyMarked: string[];
}

/** Everything that `grade` and `merge` put in the `--out` folder for a whole class. */
export async function writeRun(marked: Results, settings: RunSettings): Promise<RunOutcome> {
  const { out, roster, showHidden } = settings;
  const decided = applyDecisions(marked, roster, readDecisions(settings.decisions).rows);
  const { results } = decided;
  const last = readRunRecord(out, results);
  const record: RunRecord = {
    decisions: relative(out, settings.decisions),
    showHidden,
    lookalikes: last?.lookalikes ?? findLookalikes(results),
    doubts: [...settings.doubts, ...(last?.untold ?? [])],
  };

  let earlier: Results | undefined;
  let newlyMarked: string[] = [];
  const { hash, files } = await replaceResults(results, out, async () => {
    earlier = await readEarlierResults(out);
    const changes = compareRuns(earlier, results);
    newlyMarked = changes.newlyMarked;
    record.doubts.push(...changes.doubts);
    // Ahead of the results, since a `review` that is open reads it as soon as they change.
    writeRunRecord(out, results, { ...record, untold: [...(last?.untold ?? []), ...changes.doubts] });
  });
  const doubts = gatherDoubts(decided, record, out, earlier);
  const sheets = writeSheets(results, out);
  const pages = await writePages({ results, doubts, record }, hash, out);
  writeRunRecord(out, results, record);
  const editedPages = pages.movedAside.map((message) => ({ kind: regradeDoubts.editedPages, message }));
  return {
    results,
    written: [pages.report, ...sheets, ...pages.feedback, ...files],
    doubts: [...doubts, ...listDoubts(editedPages, results)],
    newlyMarked,
  };
}

/** One part of a class gets no reports, and no decisions: those take the whole class. */
export async function writePart(results: Results, out: string): Promise<RunOutcome> {
  const { files } = await replaceResults(results, out);
  const doubts = listDoubts([...ungradedDoubts(results), ...noticeDoubts(results)], results);
  return { results, written: files, doubts, newlyMarked: [] };
}

/** Other results that are there are kept. `beforeReplacing` is called while they are still in place. */
async function replaceResults(
  results: Results,
  out: string,
  beforeReplacing?: () => Promise<void>,
): Promise<{ hash: string; files: Written[] }> {
  const files: Written[] = [{ name: OUT_FILES.results, purpose: outputs.results }];
  const hash = await writeResults(join(out, OUT_FILES.results), results, async () => {
    files.push({ name: keepEarlierResults(out), purpose: outputs.earlier });
    await beforeReplacing?.();
  });
  return { hash, files };
}
