import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Doubt } from "../model/doubt.js";
import { InputError } from "../model/errors.js";
import { DECISIONS_FILE, readDecisions } from "../teacher/decisions/decisions-file.js";
import { decisionDoubts, fileProblems } from "../wording/decisions.js";
import { whyUnreadable } from "../wording/roster.js";
import { shownPath, userPath } from "./invocation.js";
import type { OutOptions } from "./out-options.js";

/** What Excel makes of decisions.csv when it is saved with its first suggestion. */
const WORKBOOK = "decisions.xlsx";

export function decisionsPath({ out, decisions }: OutOptions): string {
  return decisions === undefined ? join(userPath(out), DECISIONS_FILE) : userPath(decisions);
}

/** So that no marking is done in vain. The file is read again afterwards, since it may be edited meanwhile. */
export function refuseUnreadableDecisions(options: OutOptions): void {
  const path = decisionsPath(options);
  if (options.decisions !== undefined && !existsSync(path))
    throw new InputError(fileProblems.unreadable(path, whyUnreadable.absent));
  readDecisions(path);
}

/** Decisions that lie in `--out`, or in the other `folders` of results, and that this run does not read. */
export function unreadDecisions(options: OutOptions, folders: readonly string[]): Doubt[] {
  const paths = [userPath(options.out), ...folders].flatMap((folder) =>
    [DECISIONS_FILE, WORKBOOK].map((name) => join(folder, name)),
  );
  return [...new Set(paths)]
    .filter((path) => path !== decisionsPath(options) && existsSync(path))
    .map((path) => ({ kind: decisionDoubts.unread, message: shownPath(path) }));
}
