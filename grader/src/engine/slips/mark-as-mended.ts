import { apportion } from "../../model/apportion.js";
import type { CheckResult } from "../../model/check-result.js";
import type { SyntaxSlips } from "../../model/course-settings.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import type { Location } from "../../model/location.js";
import type { Notice } from "../../model/notice.js";
import { total } from "../../model/points.js";
import * as say from "../../wording/slips.js";
import type { TestSession } from "../behaviour/run-behaviour.js";
import { type Marked, markWork } from "../mark-answers.js";
import type { Draft, NamedSlip } from "./draft.js";
import { asSlip, mendOf, waitingFor } from "./report-mend.js";
import { type Trial, workOn } from "./trial.js";

/** The mended answer's marks, less the course's share for each slip. Nothing, unless that is a gain. */
export async function markAsMended(
  original: Marked,
  trial: Trial,
  session: TestSession,
): Promise<ExerciseResult | undefined> {
  const { exercise } = original;
  const { draft } = trial;
  const setting = exercise.syntaxSlips;
  if (!setting || draft.slips.length > setting.most || trial.marked.syntaxError) return undefined;
  const [marked] = trial.isWhole
    ? [trial.marked]
    : await markWork([workOn(draft, exercise)], session.seed, { runner: session.runner });
  return lessTheSlips(original, draft, (marked as Marked).result, {
    onReporter: (check) => ({ ...asSlip(check, draft.slips[0] as NamedSlip), mend: mendOf(trial, exercise) }),
    onOtherFailure: (check) => check,
    notice: (pointsOff) => ({
      message: say.markedAsMended(draft.slips, pointsOff),
      doubt: say.MARKED_AS_MENDED,
    }),
  });
}

/** The same for a draft from which what cannot be read is left out. `shown` is how that was reported. */
export async function markWhatIsLeft(
  original: Marked,
  draft: Draft,
  shown: CheckResult,
  session: TestSession,
): Promise<ExerciseResult | undefined> {
  const [marked] = await markWork([workOn(draft, original.exercise)], session.seed, {
    runner: session.runner,
    explain: false,
  });
  if (!marked || marked.syntaxError) return undefined;
  const { heading, message, location, detail } = shown;
  // Any other failure or note may come from the gap, and would send the student after a fault that is not theirs.
  const result = { ...marked.result, notices: marked.result.notices.filter(({ doubt }) => doubt) };
  return lessTheSlips(original, draft, result, {
    onReporter: (check) => ({ ...check, heading, message, location, detail }),
    onOtherFailure: (check, reporter) => waitingFor(reporter, check),
    notice: (pointsOff) => ({
      message: say.markedWithout(draft.slips, pointsOff),
      doubt: say.MARKED_WITHOUT,
    }),
  });
}

/** What the student and the teacher are told of a mark that comes from a draft. */
interface Telling {
  onReporter(check: CheckResult): CheckResult;
  onOtherFailure(check: CheckResult, reporter: CheckResult): CheckResult;
  notice(pointsOff: number): Notice;
}

function lessTheSlips(
  original: Marked,
  draft: Draft,
  result: ExerciseResult,
  telling: Telling,
): ExerciseResult | undefined {
  const setting = original.exercise.syntaxSlips;
  // A check has to fail, so that no reader of the results takes the exercise for done.
  const reporter = result.checks.find(({ hidden, status }) => !hidden && status === "passed");
  if (!setting || !reporter) return undefined;
  const losses = lossesOf(result.checks, reporter, draft.slips.length, setting);
  const checks = result.checks.map((check): CheckResult => {
    const reduced = { ...tracedBack(check, draft), score: check.score - (losses.get(check) ?? 0) };
    if (check === reporter) return { ...telling.onReporter(reduced), status: "failed" };
    return check.status === "passed" ? reduced : telling.onOtherFailure(reduced, reporter);
  });
  const score = total(checks, "score");
  if (score <= original.result.score || score === result.score) return undefined;

  const slips = draft.slips.map(({ message, location }) => ({ message, location }));
  const pointsOff = result.score - score;
  const notice = { ...telling.notice(pointsOff), location: slips[0]?.location };
  const sources = Object.keys(result.sources).map((path) => [path, original.handedIn?.files.get(path) ?? ""]);
  return {
    ...result,
    score,
    checks,
    mended: { slips, pointsOff },
    notices: [notice, ...result.notices.map((each) => tracedBack(each, draft))],
    sources: Object.fromEntries(sources),
  };
}

/**
 * The points that each check gives up. The one that reports the slip pays first, and the rest is spread.
 * The public checks pay their own share, so that they score the same where there are no hidden ones.
 */
function lossesOf(
  checks: readonly CheckResult[],
  reporter: CheckResult,
  slips: number,
  { percentOff }: SyntaxSlips,
): Map<CheckResult, number> {
  const shareOf = (some: readonly CheckResult[]): number => {
    const parts = partsOfAPoint(some);
    return Math.ceil((total(some, "maxScore") * parts * slips * percentOff) / 100) / parts;
  };
  const shown = checks.filter(({ hidden }) => !hidden);
  const publicShare = Math.min(shareOf(shown), total(shown, "score"));
  const reporterPays = Math.min(publicShare, reporter.score);
  return new Map([
    [reporter, reporterPays],
    ...spread(
      publicShare - reporterPays,
      shown.filter((check) => check !== reporter),
    ),
    ...spread(
      Math.max(0, shareOf(checks) - publicShare),
      checks.filter(({ hidden }) => hidden),
    ),
  ]);
}

function spread(points: number, checks: readonly CheckResult[]): [CheckResult, number][] {
  const paying = checks.filter(({ score }) => score > 0);
  const parts = Math.max(partsOfAPoint(paying), partsOfAPoint([{ maxScore: points }]));
  const shares = apportion(
    Math.min(points, total(paying, "score")) * parts,
    paying.map(({ score }) => score * parts),
  );
  return paying.map((check, index) => [check, (shares[index] ?? 0) / parts]);
}

/** Marks are whole points, unless a course's weights make them halves or quarters. */
function partsOfAPoint(checks: readonly { maxScore: number }[]): number {
  return [1, 2].find((parts) => checks.every(({ maxScore }) => Number.isInteger(maxScore * parts))) ?? 4;
}

function tracedBack<Placed extends { location?: Location | undefined }>(
  placed: Placed,
  draft: Draft,
): Placed {
  return placed.location ? { ...placed, location: draft.traceBack(placed.location) } : placed;
}
