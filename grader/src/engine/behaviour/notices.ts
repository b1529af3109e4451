import type { Notice } from "../../model/notice.js";
import { REFUSAL, type Verdict } from "../../model/runner-protocol.js";
import * as say from "../../wording/behaviour.js";
import * as doubts from "../../wording/behaviour-doubts.js";
import { unclaimedTests } from "./check-course.js";
import { answerLine } from "./evidence.js";
import { scriptErrorIn } from "./explain-verdict.js";
import type { BehaviourRun } from "./run-behaviour.js";
import type { SuiteRun } from "./suite-run.js";
import { joinTitles } from "./test-owners.js";

export function behaviourNotices(run: BehaviourRun): Notice[] {
  const notices = [...run.suites.flatMap((suite) => noticesOf(suite, run)), ...limitNotices(run.suites)];
  const scriptError = scriptErrorIn(run);
  if (scriptError) notices.push(scriptError);
  return [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()];
}

function noticesOf(suite: SuiteRun, { modules }: BehaviourRun): Notice[] {
  const notices: Notice[] = suite.strays.map((error) => ({
    message: error.name === REFUSAL ? say.refused(error.message) : say.STRAY_ERROR,
    location: answerLine(error, modules),
  }));
  if (suite.leftoverRunaway)
    notices.push({ message: say.STRAY_RUNAWAY, location: suite.leftoverRunaway.place });
  const [unclaimed] = unclaimedTests(suite);
  if (unclaimed)
    notices.push({ message: doubts.unclaimed(joinTitles(unclaimed)), doubt: doubts.COURSE_TESTS });
  return notices;
}

/** They hold no figure, so two runs differ in them only where a test is near enough to a limit for the mark to differ too. */
export function limitNotices(suites: readonly SuiteRun[]): Notice[] {
  const verdicts = suites.flatMap(({ verdicts, loadFailure }) => [
    ...verdicts.values(),
    ...(loadFailure ? [loadFailure] : []),
  ]);
  const mayOnlyBeSlow = ({ stopped, pace }: Verdict): boolean => stopped === "time" && pace !== "endless";
  const notices: Notice[] = [];
  if (verdicts.some(mayOnlyBeSlow))
    notices.push({ message: doubts.RAN_OUT_OF_TIME, doubt: doubts.NEAR_LIMIT });
  else if (
    suites.some(({ isLoadNearLimit }) => isLoadNearLimit) ||
    verdicts.some(({ passed, isNearLimit }) => passed && isNearLimit)
  )
    notices.push({ message: doubts.CAME_NEAR_LIMIT, doubt: doubts.NEAR_LIMIT });
  if (verdicts.some(({ stopped }) => stopped === "crash"))
    notices.push({ message: doubts.BROKE_THE_TESTS, doubt: doubts.BROKEN_RUN });
  return notices;
}
