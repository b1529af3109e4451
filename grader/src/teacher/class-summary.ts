import { fillUpload } from "../lms/upload.js";
import { total } from "../model/points.js";
import type { Results } from "../model/result.js";
import { nameOf } from "../terminal/class-table.js";
import { colour, inertLine, wrapped } from "../terminal/text.js";
import { shortened } from "../wording/phrases.js";
import { summary } from "../wording/teacher.js";
import type { Written } from "./write-outputs.js";

const MOST_OF_A_KIND = 10;
const LONGEST_ITEM = 700;

/** What ends a run: the files that were written, then what the teacher should look into. */
export function classSummary(results: Results, folder: string, written: readonly Written[]): string[] {
  const width = Math.max(...written.map(({ name }) => name.length));
  const items = [
    ...markingItems(results),
    ...rosterItems(results),
    ...uploadItems(results),
    ...written.flatMap(({ warning }) => warning ?? []),
  ];
  return [
    colour.bold(inertLine(summary.written(folder))),
    ...written.flatMap(({ name, purpose }) => hanging(`  ${name.padEnd(width)}  `, purpose)),
    "",
    items.length > 0 ? colour.bold(colour.yellow(summary.attention)) : summary.allWell,
    ...items.flatMap((item) => hanging("  - ", shortened(item, LONGEST_ITEM))),
  ];
}

function hanging(label: string, text: string): string[] {
  const [first = "", ...rest] = wrapped(inertLine(text), " ".repeat(label.length));
  return [label + first.slice(label.length), ...rest];
}

function markingItems({ submissions }: Results): string[] {
  const ungraded = submissions.filter((each) => each.status === "not-graded");
  const failures = ungraded.filter(({ graderFailed }) => graderFailed).length;
  const graded = submissions.filter((each) => each.status === "graded");
  const notices = graded.flatMap(({ id, notices }) =>
    notices.filter(({ routine }) => !routine).map(({ message }) => `${id}: ${message}`),
  );
  // Told as one, or a class of loose files would crowd out the notices that call for something.
  const loose = graded.filter(({ notices }) => notices.some(({ routine }) => routine)).map(nameOf);
  const late = submissions.filter(({ identity }) => identity?.late).map(nameOf);
  return [
    ...(failures > 0 ? [summary.graderFailed(failures)] : []),
    ...few(ungraded.map(({ id, reason }) => summary.notGraded(id, reason))),
    ...few(notices),
    ...ifAny(loose, summary.loose),
    ...ifAny(late, summary.late),
  ];
}

function rosterItems({ roster, submissions }: Results): string[] {
  if (!roster) return [];
  const isOtherWorksheet =
    roster.upload?.platform === "moodle" &&
    roster.unmatched.length === submissions.length &&
    submissions.some(({ identity }) => identity?.moodleId);
  return [
    ...few(roster.ambiguous.map((each) => summary.ambiguous(each.submissions, each.students))),
    ...ifAny(roster.unmatched, summary.unmatched),
    ...(isOtherWorksheet ? [summary.otherWorksheet] : []),
    ...ifAny(roster.missing, summary.missing),
  ];
}

function uploadItems(results: Results): string[] {
  const upload = fillUpload(results);
  if (!upload) return results.roster?.students.some(({ row }) => row) ? [summary.noAssignment] : [];
  return [
    ...(upload.sheet.maximum ? [] : [summary.unscaled(total(results.course.exercises, "maxScore"))]),
    ...ifAny(upload.replaced, summary.replaced),
    ...ifAny(upload.passedOver, summary.passedOver),
  ];
}

function ifAny(names: readonly string[], say: (names: readonly string[]) => string): string[] {
  return names.length > 0 ? [say(names)] : [];
}

function few(items: readonly string[]): readonly string[] {
  if (items.length <= MOST_OF_A_KIND + 1) return items;
  return [...items.slice(0, MOST_OF_A_KIND), summary.more(items.length - MOST_OF_A_KIND)];
}
