import { existsSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Results } from "../../model/result.js";
import type { Roster } from "../../model/roster.js";
import { findLookalikes } from "../../report/lookalikes/find-lookalikes.js";
import { type FixedParts, fixedPartsOf } from "../../report/report-page.js";
import { hashOf } from "../../system/hash.js";
import { compareRuns } from "../attention/regrade.js";
import { applyDecisions } from "../decisions/apply-decisions.js";
import { DECISIONS_FILE, readDecisions } from "../decisions/decisions-file.js";
import { deadlineOfParts, joinParts, rosterOfParts } from "../results/join-parts.js";
import { OUT_FILES } from "../results/out-folder.js";
import { partsAt, readParts } from "../results/read-parts.js";
import { type RunRecord, readRunRecord, writeRunRecord } from "../results/run-record.js";

export interface ReviewSettings {
  out: string;
  /** Each stands in for what the last run was given. */
  decisions?: string;
  showHidden?: boolean;
  /** A path as the user would write it. */
  shown(path: string): string;
}

/** What a run of `grade` or `merge` left. No decision changes it. */
export interface OpenedResults {
  marked: Results;
  roster: Roster | undefined;
  record: RunRecord;
  decisionsPath: string;
  fixed: FixedParts;
  /** The same for as long as the page's numbers for students and submissions hold. */
  edition: string;
}

/** A folder with no results of its own may hold parts, which are joined as `merge` would join them. */
export async function openResults(settings: ReviewSettings): Promise<OpenedResults> {
  const { out, shown } = settings;
  const own = join(out, OUT_FILES.results);
  const parts = await readParts(existsSync(own) ? [own] : partsAt(out, out, shown), shown);
  const marked = { ...joinParts(parts), deadline: deadlineOfParts(parts) };
  const roster = rosterOfParts(parts);

  const last = readRunRecord(out, marked);
  const decisionsPath = settings.decisions ?? resolve(out, last?.decisions ?? DECISIONS_FILE);
  const record: RunRecord = {
    decisions: relative(out, decisionsPath),
    showHidden: settings.showHidden ?? last?.showHidden ?? false,
    lookalikes: last?.lookalikes ?? findLookalikes(marked),
    doubts: last?.doubts ?? [],
  };
  // Another release may have matched the roster otherwise, and no mark may move unseen.
  if (!last && !parts[0].results.shard) {
    const { results } = applyDecisions(marked, roster, readDecisions(decisionsPath).rows);
    record.doubts = compareRuns(parts[0].results, results).doubts;
  }
  if (record.decisions !== last?.decisions || record.showHidden !== last.showHidden)
    writeRunRecord(out, marked, record);

  const fixed = fixedPartsOf(marked, record.lookalikes);
  const edition = hashOf([fixed.data.text, roster?.students.map(({ name }) => name)]);
  return { marked, roster, record, decisionsPath, fixed, edition };
}

/** Changes whenever the file does. */
export function signatureOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? [stats.ino, stats.size, stats.mtimeMs].join() : "";
}
