import { isJavaScriptFile } from "../../model/code-files.js";
import { causes, type Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import type { Notice } from "../../model/notice.js";
import { LIMITS, type StopReason, type TestError, type Verdict } from "../../model/runner-protocol.js";
import * as say from "../../wording/behaviour.js";
import { scriptStopped } from "../../wording/frameworks.js";
import { noDefaultExport, noSuchExport } from "../../wording/project.js";
import { declaredNames } from "../answer/implicit-exports.js";
import { hasSeparateParts } from "../answer/separate-parts.js";
import { locationOf } from "../compiler/source-files.js";
import { answerLine, answerLines, shownOutput, testLine, textAt } from "./evidence.js";
import { explainError, explainSyntaxError } from "./explain-error.js";
import type { BehaviourRun } from "./run-behaviour.js";

/** Why an export cannot be relied on, if it cannot. */
export type ExportProblems = (name: string) => Failure | undefined;

export function explainVerdict(
  verdict: Verdict,
  title: string,
  run: BehaviourRun,
  problemWith: ExportProblems,
): Failure {
  const { error, thrown, stopped, output, used } = verdict;
  const { modules } = run;
  if (verdict.isSyntaxError && error) return explainSyntaxError(error, modules);
  const unusable = [...verdict.missing, ...used].map(problemWith).find(Boolean);
  if (unusable) return unusable;
  const [missing] = verdict.missing;
  if (missing) return { message: aboutMissing(missing, run.exercise.entry), cause: causes.export(missing) };

  const thrownAt = error && answerLine(error, modules);
  const testAt = error && testLine(error, modules, run.exercise.setup.suites);
  const ranAt = thrownAt ?? (thrown && answerLine(thrown, modules)) ?? verdict.place;
  const evidence = {
    location: ranAt ?? declarationOf(used, run),
    test: { title: title || undefined, code: textAt(testAt, modules), location: testAt },
    ...(output && { output: shownOutput(output, run.outputCharacters) }),
  };
  if (stopped) return { ...evidence, ...explainStop(stopped, verdict, ranAt) };
  if (!error) return { ...evidence, message: say.DID_NOT_FINISH };
  const failure = explainError(error, {
    thrownAt,
    source: textAt(thrownAt, modules),
    thrown,
    used,
    hasPrinted: output !== "",
  });
  failure.cause ??= sharedAssertion(error, run);
  return { ...evidence, ...failure, ...(verdict.isStray && { message: say.unawaited(failure.message) }) };
}

function aboutMissing(name: string, entry: string): string {
  if (name === "default") return noDefaultExport(entry);
  return isJavaScriptFile(entry) ? noSuchExport(name, entry) : say.notAValue(name);
}

/** Tests that begin with the same helper, and fail in it in the same way, have one fault between them. */
function sharedAssertion(
  { frames: [frame], message }: TestError,
  { modules, exercise }: BehaviourRun,
): string | undefined {
  const isInHelper = frame && modules.get(frame.file)?.trusted && !exercise.setup.suites.includes(frame.file);
  return isInHelper ? `helper:${frame.file}:${frame.line}:${message}` : undefined;
}

function explainStop(
  stopped: StopReason,
  { pace, waitMs = LIMITS.loadWaitMs }: Verdict,
  place: Location | undefined,
): Failure {
  const cause = place && `${stopped}:${causes.at(place)}`;
  if (stopped === "never-settles") return { message: say.neverSettles(waitMs), cause, timeout: true };
  if (stopped === "time") return { message: say.OUT_OF_TIME[pace ?? "unknown"], cause, timeout: true };
  return { message: say.STOPPED[stopped], cause };
}

/** Where no line of the student's has run, the thing under test is the last export that the test asked for. */
function declarationOf(used: readonly string[], { answer }: BehaviourRun): Location | undefined {
  const own = [...answer.files].filter(([path]) => !answer.exercise.given.has(path));
  const statements = own.flatMap(([, file]) => file.statements);
  const declaration = statements.findLast((statement) =>
    declaredNames(statement).includes(used.at(-1) ?? ""),
  );
  return declaration && locationOf(declaration);
}

export function explainLoadFailure(
  verdict: Verdict,
  run: BehaviourRun,
  problemWith: ExportProblems,
): Failure {
  const failure = explainVerdict(verdict, "", run, problemWith);
  if (!failure.test) return failure;
  const outermost = verdict.error && answerLines(verdict.error, run.modules).at(-1);
  const isElsewhere = outermost && failure.location && causes.at(outermost) !== causes.at(failure.location);
  const isSetOff = isElsewhere && !failure.test.location;
  const origin = isSetOff ? ` ${say.setOffAt(outermost.file, outermost.line)}` : "";
  return {
    ...failure,
    heading: say.STOPS_WHILE_LOADING,
    message: say.whileLoading(failure.message, hasSeparateParts(run.exercise)) + origin,
    cause: causes.load(whatStoppedLoading(failure)),
  };
}

/** The same for all the suites that one fault stopped. Code that never ends is caught at any of its lines. */
function whatStoppedLoading({ location, timeout, detail, message }: Failure): string {
  if (!location) return detail ?? message;
  return timeout ? location.file : causes.at(location);
}

/** What the student is told of a classic script that stopped as it loaded, if one did. */
export function scriptErrorIn({ suites, modules }: BehaviourRun): Notice | undefined {
  const error = suites.find(({ scriptError }) => scriptError)?.scriptError;
  const location = error && answerLines(error, modules).at(-1);
  if (!location) return undefined;
  const thrownAt = answerLine(error, modules);
  const { message, detail } = explainError(error, { thrownAt, source: textAt(thrownAt, modules) });
  const reason = message === say.CODE_THREW ? detail : message;
  return { message: `${scriptStopped(location.file, location.line)} ${reason}`, location };
}

/** For an error that nothing was waiting for, from code that loading the answer set off. */
export function explainStrayOfLoading(error: TestError, { modules }: BehaviourRun): Failure {
  const thrownAt = answerLine(error, modules);
  const { message, detail } = explainError(error, { thrownAt, source: textAt(thrownAt, modules) });
  return {
    heading: say.STRAY_OF_LOADING,
    message: say.unawaitedOnLoading(message),
    detail,
    location: thrownAt,
    isMisnamed: true,
  };
}
