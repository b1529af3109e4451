import { causes, type Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import type { Notice } from "../../model/notice.js";
import { REFUSAL, type TestError, type Verdict } from "../../model/runner-protocol.js";
import * as say from "../../wording/behaviour.js";
import { linesOf, shownOutput } from "./evidence.js";
import { explainError, isStackOverflow } from "./explain-error.js";
import type { BehaviourRun } from "./run-behaviour.js";

/** Why an export cannot be relied on, if it cannot. */
export type ExportProblems = (name: string) => Failure | undefined;

export function explainVerdict(
  verdict: Verdict,
  title: string,
  run: BehaviourRun,
  problemWith: ExportProblems,
): Failure {
  const unusable = [...verdict.missing, ...verdict.used].map(problemWith).find(Boolean);
  if (unusable) return unusable;
  const [missing] = verdict.missing;
  if (missing) return { message: say.notAValue(missing), cause: causes.export(missing) };

  const { error, stopped, lastLine, output } = verdict;
  const thrownAt = error && answerLine(error, run);
  const testAt = error && testLine(error, run);
  const code = testAt && run.modules.get(testAt.file)?.text.split("\n")[testAt.line - 1]?.trim();
  const evidence = {
    location: thrownAt ?? lastLine,
    test: { title: title || undefined, code, location: testAt },
    ...(output && { output: shownOutput(output) }),
  };
  // An error in a timer is why a promise is never settled, and says more than the waiting does.
  if (stopped && !(stopped === "never-settles" && error && thrownAt)) {
    const isTimeout = stopped === "loop" || stopped === "never-settles";
    const cause = lastLine && `${stopped}:${causes.at(lastLine)}`;
    return {
      ...evidence,
      location: lastLine,
      message: say.STOPPED[stopped],
      cause,
      ...(isTimeout && { timeout: true }),
    };
  }
  if (!error) return { ...evidence, message: say.DID_NOT_FINISH };
  return { ...evidence, ...explainError(error, thrownAt, output !== "") };
}

export function explainLoadFailure(
  verdict: Verdict,
  run: BehaviourRun,
  problemWith: ExportProblems,
): Failure {
  const failure = explainVerdict(verdict, "", run, problemWith);
  if (!failure.test) return failure;
  const cause = verdict.error?.name === "SyntaxError" ? causes.typeError : "load";
  const outermost = verdict.error && linesIn(verdict.error, run, false).at(-1);
  const isElsewhere = outermost && failure.location && causes.at(outermost) !== causes.at(failure.location);
  const origin = isElsewhere ? ` ${say.setOffAt(outermost.file, outermost.line)}` : "";
  return { ...failure, message: say.whileLoading(failure.message) + origin, cause };
}

export function strayNotices(run: BehaviourRun): Notice[] {
  const notices = run.suites.flatMap(({ strays, leftoverRunaway }): Notice[] => [
    ...strays.map((error) => ({
      message: error.name === REFUSAL ? say.refused(error.message) : say.STRAY_ERROR,
      location: answerLine(error, run),
    })),
    ...(leftoverRunaway ? [{ message: say.STRAY_RUNAWAY, location: leftoverRunaway.lastLine }] : []),
  ]);
  return [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()];
}

function answerLine(error: TestError, run: BehaviourRun): Location | undefined {
  const lines = linesIn(error, run, false);
  if (!isStackOverflow(error)) return lines[0];
  // Where the stack ran out is chance. The first line that comes round again is the recursion.
  const keys = lines.map(causes.at);
  const repeated = lines.filter((line, index) => keys.indexOf(causes.at(line)) < index - 1);
  return repeated.sort((a, b) => a.line - b.line)[0] ?? lines[0];
}

function testLine(error: TestError, run: BehaviourRun): Location | undefined {
  const lines = linesIn(error, run, true);
  // A test's own line says more than the helper that it called.
  return lines.find(({ file }) => file.endsWith(".test.ts")) ?? lines[0];
}

function linesIn(error: TestError, run: BehaviourRun, inTests: boolean): Location[] {
  return linesOf(error, run.modules, ({ trusted, given }) => trusted === inTests && !given);
}
