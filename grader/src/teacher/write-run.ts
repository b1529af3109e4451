import { join } from "node:path";
import type { ListedDoubt } from "../model/doubt.js";
import type { Results } from "../model/result.js";
import { findLookalikes } from "../report/lookalikes/find-lookalikes.js";
import { regradeDoubts } from "../wording/attention.js";
import { outputs } from "../wording/teacher.js";
import { gatherDoubts } from "./attention/gather-doubts.js";
import { listDoubts } from "./attention/list-doubts.js";
import { noticeDoubts, ungradedDoubts } from "./attention/marking-doubts.js";
import { compareRuns, type Regrade } from "./attention/regrade.js";
import { keepEarlierResults, readEarlierResults } from "./results/earlier-results.js";
import { OUT_FILES } from "./results/out-folder.js";
import { type RunRecord, readRunRecord, writeRunRecord } from "./results/run-record.js";
import { writeResults } from "./results/write-results.js";
import { type Written, writePages, writeSheets } from "./write-outputs.js";

export interface RunOutcome {
  results: Results;
  written: Written[];
  doubts: ListedDoubt[];
  /** The names of those who had no mark in the last run. */
  newlyMarked: string[];
}

const RESULTS: Written = { name: OUT_FILES.results, purpose: outputs.results };

/** Everything that `grade` and `merge` put in the `--out` folder. One part of a class gets no reports. */
export async function writeRun(
  results: Results,
  out: string,
  { showHidden }: { showHidden: boolean },
): Promise<RunOutcome> {
  const { hash, kept, changes } = await replaceResults(results, out);
  if (results.shard) {
    const doubts = listDoubts([...ungradedDoubts(results), ...noticeDoubts(results)], results, new Set());
    return { results, written: [RESULTS, ...kept], doubts, newlyMarked: [] };
  }

  const record: RunRecord = {
    showHidden,
    lookalikes: readRunRecord(out, results)?.lookalikes ?? findLookalikes(results),
    doubts: changes.doubts,
  };
  writeRunRecord(out, results, record);
  const doubts = gatherDoubts(results, record, out);
  const sheets = writeSheets(results, out);
  const pages = await writePages({ results, doubts, record }, hash, out);
  const editedPages = pages.movedAside.map((message) => ({ kind: regradeDoubts.editedPages, message }));
  return {
    results,
    written: [pages.report, ...sheets, ...pages.feedback, RESULTS, ...kept],
    doubts: [...doubts, ...listDoubts(editedPages, results, new Set())],
    newlyMarked: changes.newlyMarked,
  };
}

interface Replaced {
  hash: string;
  /** Where the results that were there before are now, if they were others. */
  kept: Written[];
  changes: Regrade;
}

async function replaceResults(results: Results, out: string): Promise<Replaced> {
  const kept: Written[] = [];
  let changes: Regrade = { doubts: [], newlyMarked: [] };
  const hash = await writeResults(join(out, OUT_FILES.results), results, async () => {
    changes = compareRuns(await readEarlierResults(out), results);
    kept.push({ name: keepEarlierResults(out), purpose: outputs.earlier });
  });
  return { hash, kept, changes };
}
