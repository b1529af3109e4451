import { join } from "node:path";
import { platformDoubts } from "../../lms/doubts.js";
import type { Doubt, ListedDoubt } from "../../model/doubt.js";
import type { Step } from "../../model/final-mark.js";
import { aboutRow, finalMarkOf } from "../../model/mark-rows.js";
import type { Results } from "../../model/result.js";
import { lookalikeDoubts } from "../../report/lookalikes/doubts.js";
import { decisionDoubts } from "../../wording/decisions.js";
import type { Decided } from "../decisions/apply-decisions.js";
import { markFinder } from "../decisions/find-mark.js";
import { outdatedDecisions } from "../decisions/outdated-decisions.js";
import { doubtsOfLateness } from "../lateness/lateness.js";
import { OUT_FOLDERS } from "../results/out-folder.js";
import type { RunRecord } from "../results/run-record.js";
import { uploadedMarks } from "../uploaded-marks.js";
import { listDoubts } from "./list-doubts.js";
import { noticeDoubts, stubDoubts, ungradedDoubts } from "./marking-doubts.js";
import { uncheckedWorkDoubts } from "./unchecked-work.js";

/** All of "Needs your attention". What keeps a mark from its student comes first. */
export function gatherDoubts(
  decided: Decided,
  record: RunRecord,
  out: string,
  earlier?: Results,
): ListedDoubt[] {
  const { results, checked } = decided;
  const ofDecisions = [...decided.doubts, ...outdatedDecisions(decided, out, earlier)];
  const ungraded = ungradedDoubts(results);
  const notices = [...noticeDoubts(results), ...uncheckedWorkDoubts(results)];
  const doubts = [
    ...withTheirWork(ofDecisions, decided),
    ...ungraded,
    ...platformDoubts(results, uploadedMarks(results), join(out, OUT_FOLDERS.store)),
    ...notices,
    ...stubDoubts(results),
    ...record.doubts,
    ...doubtsOfLateness(results),
    ...lookalikeDoubts(results, record.lookalikes),
  ];
  const overtaken = new Set([...ungraded, ...notices].filter(markIsSet(results)));
  // Looking at a row that cannot be followed does not put it right.
  const isSettled = (doubt: Doubt, key: string): boolean =>
    overtaken.has(doubt) || (checked.has(key) && doubt.kind.id !== decisionDoubts.notFollowed.id);
  return listDoubts(doubts, results, isSettled);
}

/** So that the report can show a row's doubt beside the work of those whom the row names. */
function withTheirWork(doubts: readonly Doubt[], { results, whomByLine }: Decided): Doubt[] {
  const markOf = markFinder(results);
  return doubts.map((doubt) => {
    const marked = markOf(whomByLine.get(doubt.row?.line ?? 0) ?? {});
    return marked ? { ...doubt, ...aboutRow(marked) } : doubt;
  });
}

/** A doubt about the grader's mark no longer matters once the teacher has put another in its place. */
function markIsSet({ course, submissions }: Results): (doubt: Doubt) => boolean {
  const finalMarks = new Map(submissions.map((each) => [each.id, finalMarkOf(each)]));
  return ({ submissions: [id = ""] = [], exercise }) => {
    const { excused, steps = [] } = finalMarks.get(id) ?? {};
    const sets = steps.filter(({ kind, check, forAll }) => kind === "set" && check === undefined && !forAll);
    const coversAll = (step: Step): boolean => step.exercise === undefined || course.exercises.length === 1;
    return excused === true || sets.some((step) => coversAll(step) || step.exercise === exercise);
  };
}
