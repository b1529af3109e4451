import { dirname } from "node:path";
import { deadlineOfParts, joinParts, rosterOfParts } from "../teacher/results/join-parts.js";
import { prepareOutFolder, protectInputs } from "../teacher/results/out-folder.js";
import { partsAt, readParts } from "../teacher/results/read-parts.js";
import { chosenDeadline } from "./deadline-options.js";
import { refuseUnreadableDecisions } from "./decisions-option.js";
import { chosenRoster, tablesIn, writeAndSummarise } from "./finish-run.js";
import { shownPath, userPath } from "./invocation.js";
import type { OutOptions } from "./out-options.js";

export async function runMerge(typedPaths: string[], options: OutOptions): Promise<void> {
  const out = userPath(options.out);
  const files = typedPaths.map(userPath).flatMap((path) => partsAt(path, out, shownPath));
  protectInputs(out, [...files, ...tablesIn(options)]);
  const typedDeadline = chosenDeadline(options);
  refuseUnreadableDecisions(options);

  const parts = await readParts(files, shownPath);
  const results = joinParts(parts);
  const roster = (await chosenRoster(options, results.course)) ?? rosterOfParts(parts);
  const deadline = typedDeadline ?? deadlineOfParts(parts);
  prepareOutFolder(out);
  await writeAndSummarise({ ...results, deadline }, options, { roster, sources: files.map(dirname) });
}
