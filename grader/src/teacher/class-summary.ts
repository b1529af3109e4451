import { howToGetUpload } from "../lms/upload.js";
import { displayName } from "../model/mark-rows.js";
import { attentionList, hanging } from "../terminal/attention-list.js";
import { colour, inertLine, wrapped } from "../terminal/text.js";
import { regrade } from "../wording/attention.js";
import { lateness } from "../wording/lateness.js";
import { summary } from "../wording/teacher.js";
import type { RunOutcome } from "./write-run.js";

/** What ends a run: the files that were written, then what the teacher should look into. */
export function classSummary(outcome: RunOutcome, folder: string, whereTheRestIs: string): string[] {
  const { written, doubts } = outcome;
  const width = Math.max(...written.map(({ name }) => name.length));
  return [
    ...remarksOn(outcome).flatMap((remark) => wrapped(inertLine(remark))),
    "",
    colour.bold(inertLine(summary.written(folder))),
    ...written.flatMap(({ name, purpose }) => hanging(`  ${name.padEnd(width)}  `, purpose)),
    "",
    ...attentionList(doubts, whereTheRestIs),
  ];
}

/** Worth knowing, and calling for nothing. */
function remarksOn({ results, newlyMarked }: RunOutcome): string[] {
  const howToUpload = results.shard ? undefined : howToGetUpload(results);
  const loose = results.submissions.filter(
    (each) => each.status === "graded" && each.notices.some(({ routine }) => routine),
  );
  return [
    ...(howToUpload ? [howToUpload] : []),
    ...(results.deadline ? [lateness.deadline(results.deadline)] : []),
    ...(loose.length > 0 ? [summary.loose(loose.map(displayName))] : []),
    ...(newlyMarked.length > 0 ? [regrade.newlyMarked(newlyMarked)] : []),
  ];
}
