import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../model/errors.js";
import { deadlineOfParts, joinParts, type Part, rosterOfParts } from "../teacher/results/join-parts.js";
import { prepareOutFolder, protectInputs } from "../teacher/results/out-folder.js";
import { readResults } from "../teacher/results/read-results.js";
import { repeatSharer } from "../teacher/results/share-repeats.js";
import { RESULTS_FILE } from "../teacher/results/write-results.js";
import { partProblems } from "../wording/teacher.js";
import { chosenDeadline } from "./deadline-options.js";
import { refuseUnreadableDecisions } from "./decisions-option.js";
import { chosenRoster, tablesIn, writeAndSummarise } from "./finish-run.js";
import { shownPath, userPath } from "./invocation.js";
import type { OutOptions } from "./out-options.js";

export async function runMerge(typedPaths: string[], options: OutOptions): Promise<void> {
  const out = userPath(options.out);
  const files = typedPaths.map(userPath).flatMap((path) => partsAt(path, out));
  protectInputs(out, [...files, ...tablesIn(options)]);
  const typedDeadline = chosenDeadline(options);
  refuseUnreadableDecisions(options);

  const share = repeatSharer();
  const parts: Part[] = [];
  for (const file of files) {
    const name = shownPath(file);
    parts.push({ name, results: await readResults(file, name, share) });
  }
  const results = joinParts(parts as [Part, ...Part[]]);
  const roster = (await chosenRoster(options, results.course)) ?? rosterOfParts(parts);
  const deadline = typedDeadline ?? deadlineOfParts(parts);
  prepareOutFolder(out);
  await writeAndSummarise({ ...results, deadline }, options, { roster, sources: files.map(dirname) });
}

/** One at least. In a folder of parts, an earlier merge's own results are not a part. */
function partsAt(path: string, out: string): string[] {
  if (!existsSync(path)) throw new InputError(partProblems.absent(shownPath(path)));
  if (!statSync(path).isDirectory()) return [path];
  const own = existsSync(join(path, RESULTS_FILE)) ? [join(path, RESULTS_FILE)] : [];
  if (own.length > 0 && path !== out) return own;
  const inner = readdirSync(path)
    .sort()
    .filter((name) => join(path, name) !== out)
    .map((name) => join(path, name, RESULTS_FILE))
    .filter((file) => existsSync(file));
  if (inner.length + own.length === 0) throw new InputError(partProblems.absent(shownPath(path)));
  return inner.length > 0 ? inner : own;
}
