import type { Evidence, Location, Notice } from "../../result/result.js";
import { REFUSAL } from "../../sandbox/errors.js";
import { type Frame, LIMITS, type TestError, type Verdict } from "../../sandbox/protocol.js";
import * as say from "../../wording/behaviour.js";
import { causes, type Failure } from "../failure.js";
import type { BehaviourRun } from "./run-behaviour.js";
import { sourceLine } from "./transpile.js";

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
  const thrownAt = error && firstLocation(error.frames, run, false);
  const testAt = error && firstLocation(error.frames, run, true);
  const code = testAt && run.modules.get(testAt.file)?.text.split("\n")[testAt.line - 1]?.trim();
  const evidence = {
    location: thrownAt ?? lastLine,
    test: { title: title || undefined, code, location: testAt },
    ...(output && {
      output: output.length > LIMITS.outputCharacters ? `${output}\n${say.OUTPUT_CUT}` : output,
    }),
  };
  if (stopped) {
    const isTimeout = stopped === "loop" || stopped === "never-settles";
    return { ...evidence, message: say.STOPPED[stopped], ...(isTimeout && { timeout: true }) };
  }
  return { ...evidence, ...explainError(error, thrownAt) };
}

export function explainLoadFailure(
  verdict: Verdict,
  run: BehaviourRun,
  problemWith: ExportProblems,
): Failure {
  const failure = explainVerdict(verdict, "", run, problemWith);
  if (!failure.test) return failure;
  const cause = verdict.error?.name === "SyntaxError" ? causes.typeError : "load";
  return { ...failure, message: say.whileLoading(failure.message), cause };
}

export function strayNotices(run: BehaviourRun): Notice[] {
  const notices = run.suites.flatMap(({ strays }) =>
    strays.map((error) => ({ message: say.STRAY_ERROR, location: firstLocation(error.frames, run, false) })),
  );
  return [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()];
}

function explainError(error: TestError | undefined, thrownAt: Location | undefined): Failure {
  if (!error) return { message: say.DID_NOT_FINISH };
  const { name, message } = error;
  const cause = thrownAt && causes.at(thrownAt);
  if (name === REFUSAL) return { message: say.refused(message), cause };
  const isAssertion = !thrownAt && (name === "AssertionError" || error.expected !== undefined);
  if (isAssertion) return explainAssertion(error);

  const detail = name ? `${name}: ${message}` : message;
  const [, member] = /\.(\w+) is not a function/.exec(message) ?? [];
  if (member && !thrownAt)
    return { message: say.missingMethod(member), detail, cause: causes.member(member) };
  return { message: thrownAt ? say.CODE_THREW : say.TEST_COULD_NOT_GO_ON, detail, cause };
}

function explainAssertion({ message, expected, received }: TestError): Failure {
  // `expect(value, "why")` puts the author's words in front of vitest's.
  const [, why, rest = message] =
    /^(?:(.+?): )?(expected .*)$/s.exec(message.startsWith("expected ") ? "" : message) ?? [];
  const sentence = (text: string): string => (why ? `${text} (${why})` : text);

  if (/^expected .*to throw an error(,| *$)/s.test(rest)) return { message: sentence(say.DID_NOT_THROW) };
  const [, near, target] = /^expected (\S+) to be close to (\S+),/.exec(rest) ?? [];
  const values: Evidence = near ? { expected: target, received: near } : { expected, received };
  const isAboutValues =
    /^expected .* to (be|(deeply |strictly )?equal) /s.test(rest) && !/instance of|called/.test(rest);
  const needsDetail = values.expected === undefined || !isAboutValues;
  return {
    message: sentence(say.WRONG_RESULT),
    ...values,
    ...(needsDetail && { detail: rest.split("\n")[0] }),
  };
}

function firstLocation(frames: readonly Frame[], run: BehaviourRun, inTests: boolean): Location | undefined {
  const located = frames.flatMap(({ file, line, column = 1 }) => {
    const module = run.modules.get(file);
    const original = module?.trusted === inTests ? sourceLine(module, line, column) : undefined;
    return original ? [{ file, line: original }] : [];
  });
  // A test's own line says more than the helper that it called.
  return located.find(({ file }) => file.endsWith(".test.ts")) ?? located[0];
}
