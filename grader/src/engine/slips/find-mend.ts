import type { CheckResult } from "../../model/check-result.js";
import { CourseError, messageOf } from "../../model/errors.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import * as say from "../../wording/slips.js";
import type { TestSession } from "../behaviour/run-behaviour.js";
import { isReadable, type Marked } from "../mark-answers.js";
import { Draft } from "./draft.js";
import { markAsMended, markWhatIsLeft } from "./mark-as-mended.js";
import { searchMeaning } from "./meaning/search.js";
import { asSlip, isCompilerCheck, isReported, withMendReported } from "./report-mend.js";
import { readablePart } from "./syntax/leave-out.js";
import { brokenFileOf, searchSyntax } from "./syntax/search.js";
import { losesNothing, type Trial } from "./trial.js";

/** In characters. Each try checks the whole answer again, and a beginner's is a tenth of this. */
const SIZE_LIMIT = 60_000;
const MERGE_MARKER = /^<{7} /m;

/** The result, with the slip behind its failures named and mended if a small edit is found that helps. */
export async function findMend(marked: Marked, session: TestSession): Promise<ExerciseResult> {
  const texts = Object.values(marked.result.sources);
  const isWorthTrying = texts.join("").length <= SIZE_LIMIT && !texts.some((text) => MERGE_MARKER.test(text));
  if (!isWorthTrying || !marked.handedIn) return withDoubt(marked, marked.result);
  const draft = new Draft(marked.handedIn.files);
  const mendIt = brokenFileOf(marked) === undefined ? mendMeaning : mendSyntax;
  try {
    return withDoubt(marked, await mendIt(marked, draft, session));
  } catch (error) {
    if (!isCausedByADraft(error)) throw error;
    // Where the mark could have depended on the search, the teacher must know that it broke off.
    const couldCount = marked.exercise.syntaxSlips && (marked.syntaxError || marked.stopsWhileLoading);
    const notices = [
      { message: say.searchFailed(messageOf(error)), ...(couldCount && { doubt: say.SEARCH_FAILED }) },
    ];
    return withDoubt(marked, { ...marked.result, notices: [...marked.result.notices, ...notices] });
  }
}

/**
 * What was handed in has been marked by now, and must not lose its mark to a guess. A draft can be odd enough to
 * trip the compiler, a course's own rule or the search itself. A fault of the machine is none of these, and is passed on.
 */
function isCausedByADraft(error: unknown): boolean {
  return (
    error instanceof CourseError || error instanceof TypeError || messageOf(error).startsWith("Debug Failure")
  );
}

async function mendSyntax(marked: Marked, draft: Draft, session: TestSession): Promise<ExerciseResult> {
  const { result } = marked;
  const { best, firstStep } = await searchSyntax(marked, draft, session);
  const broken = brokenFileOf(marked);
  const reporter = publicFailures(marked).find(({ location }) => location?.file === broken);
  if (best && losesNothing(best, marked)) {
    return (await markAsMended(marked, best, session)) ?? reported(marked, reporter, best);
  }
  if (!reporter) return result;
  const [slip] = firstStep?.slips ?? [];
  const shown = slip ? asSlip(reporter, slip) : reporter;
  const rest = readablePart(marked, draft);
  const ofTheRest = rest && (await markWhatIsLeft(marked, rest, shown, session));
  return (
    ofTheRest ?? { ...result, checks: result.checks.map((check) => (check === reporter ? shown : check)) }
  );
}

async function mendMeaning(marked: Marked, draft: Draft, session: TestSession): Promise<ExerciseResult> {
  const { result, exercise, syntaxError, stopsWhileLoading } = marked;
  const { best, hasFewerErrors, remarks } = await searchMeaning(marked, draft, session);
  // One type error less is progress too. But a check that is only waiting has had its cause put better already.
  const failures = publicFailures(marked);
  const reporter =
    failures.find(({ id }) => best?.passes.has(id)) ??
    failures.find((check) => hasFewerErrors && isCompilerCheck(check, exercise));
  if (!best || !reporter) return { ...result, notices: [...result.notices, ...remarks] };
  // A slip that the compiler finds, and that stops the file from loading, is as costly as one of syntax.
  const keptItFromRunning =
    syntaxError || (stopsWhileLoading && hasFewerErrors && !best.marked.stopsWhileLoading);
  const asMended = keptItFromRunning ? await markAsMended(marked, best, session) : undefined;
  return asMended ?? reported(marked, reporter, best);
}

function publicFailures({ result }: Marked): CheckResult[] {
  return result.checks.filter((check) => !check.hidden && isReported(check));
}

function reported(
  { result, exercise }: Marked,
  reporter: CheckResult | undefined,
  trial: Trial,
): ExerciseResult {
  return reporter
    ? { ...result, checks: withMendReported(result.checks, reporter, trial, exercise) }
    : result;
}

/** A mark that a syntax error decided says little about the work, so the teacher is told. */
function withDoubt(marked: Marked, result: ExerciseResult): ExerciseResult {
  const [inOnePart] = isReadable(marked.answer) ? marked.answer.broken.values() : [];
  const syntaxError = marked.syntaxError ?? inOnePart;
  if (!syntaxError || result.mended) return result;
  const { mend, location = syntaxError.location } = result.checks.find((check) => check.mend) ?? {};
  const message = say.keptFromRunning(result, mend, inOnePart?.location?.file);
  const notice = { message, location, doubt: say.KEPT_FROM_RUNNING };
  return { ...result, notices: [notice, ...result.notices] };
}
