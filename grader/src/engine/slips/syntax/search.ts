import type { TestSession } from "../../behaviour/run-behaviour.js";
import { OVER_BUDGET, withinBudget } from "../../compiler/budget.js";
import { isJson, resetParser } from "../../compiler/source-files.js";
import { isReadable, type Marked, type Work } from "../../mark-answers.js";
import { readOwnTests } from "../../own-tests/read-own-tests.js";
import type { Draft } from "../draft.js";
import { brokenPartOf, inspect, type Scope } from "../inspect.js";
import { translations } from "../meaning/guesses.js";
import { type Candidate, type Trial, tryAll, typeChecked, withFewestErrors, workOn } from "../trial.js";
import { hidesAGap, isFarFetched, isStillRefused, onMendedLines } from "./far-fetched.js";
import { parseErrorsIn, type Repair, type Repairs, SyntaxRepairer } from "./repair.js";

export const PARSING_CPU_MS = 10_000;
const MOST_FILES = 3;
const MOST_TRIED = 3;
/** A draft that is this much less likely than another with as few type errors is not worth a run. */
const COST_MARGIN = 1.2;

type Costed = Candidate & Repair;

export interface SyntaxFindings {
  best: Trial | undefined;
  firstStep: Draft | undefined;
}

/** The first of the marked files that cannot be parsed. */
export function brokenFileOf({ exercise, answer }: Work): string | undefined {
  if (!isReadable(answer)) return answer.location?.file;
  const part = brokenPartOf(answer);
  if (part) return part;
  return exercise.faults.size > 0 ? readOwnTests(answer).unreadable[0]?.location?.file : undefined;
}

export async function searchSyntax(
  marked: Marked,
  start: Draft,
  session: TestSession,
): Promise<SyntaxFindings> {
  const { whole, firstStep } = repairFiles(marked, start);
  const path = brokenFileOf(marked) ?? "";
  const [error] = whole.length > 0 ? parseErrorsIn(path, start.textOf(path)) : [];
  const trials = await bestFirst(whole, marked, session);
  const best = trials.find((trial) => !isStillRefused(trial) && !hidesAGap(trial, trial.cost, error));
  // If the first step was the whole repair, and that is not believed, it must not be shown either.
  const isDisproved = !best && firstStep?.slips.length === whole[0]?.draft.slips.length;
  return { best, firstStep: isDisproved ? undefined : firstStep };
}

/** Tries the likeliest repairs. The one that passes most comes first. */
async function bestFirst(
  repairs: readonly Repair[],
  marked: Marked,
  session: TestSession,
): Promise<(Costed & Trial)[]> {
  const { exercise } = marked;
  const isInAnswer = !isReadable(marked.answer) || marked.answer.files.has(brokenFileOf(marked) ?? "");
  const scope = isInAnswer ? "answer" : "own tests";
  const believable = ({ draft, cost }: Repair): Costed[] =>
    [{ ...typeChecked(draft, exercise, scope), cost }].filter((each) => !isFarFetched(each, cost, scope));

  // None can do better than no errors, so the less likely drafts are checked only when they are needed.
  const checked: Costed[] = [];
  const unchecked = [...repairs];
  while (unchecked.length > 0 && checked.at(-1)?.typeErrors !== 0) {
    checked.push(...believable(unchecked.shift() as Repair));
  }
  const completed = completions(withFewestErrors(checked)[0], marked, scope);
  const [likeliest, ...others] = withFewestErrors([...checked, ...completed]);
  if (!likeliest) return [];

  const first = await tryAll([likeliest], session, exercise.syntaxSlips && exercise);
  if (!first.some(failsBehaviour)) return first;

  // A bracket or a sign can fit in several places, and only the tests show which was meant.
  const isClose = ({ cost }: Repair): boolean => cost < likeliest.cost + COST_MARGIN;
  const rivals = others.filter(isClose).slice(0, MOST_TRIED - 1);
  for (const repair of unchecked.filter(isClose)) {
    if (rivals.length === MOST_TRIED - 1) break;
    rivals.push(...believable(repair).filter(({ typeErrors }) => typeErrors === 0));
  }
  return [...first, ...(await tryAll(rivals, session, undefined))].sort(
    (a, b) => b.passes.size - a.passes.size,
  );
}

function failsBehaviour({ marked }: Trial): boolean {
  return marked.result.checks.some(
    ({ hidden, layer, status }) => !hidden && layer === "behaviour" && status !== "passed",
  );
}

/** `raise ValueError(…)` is one slip. Once its line parses, the names on it may still need translating. */
function completions(candidate: Costed | undefined, marked: Marked, scope: Scope): Costed[] {
  if (!candidate || candidate.typeErrors === 0) return [];
  const { draft, work, cost } = candidate;
  const guesses = inspect(work, scope, ({ errors }) => translations(onMendedLines(errors, draft)));
  return (guesses ?? [])
    .slice(0, MOST_TRIED)
    .map((guess) => ({ ...typeChecked(draft.with(guess.file, guess), marked.exercise, scope), cost }))
    .filter(({ typeErrors }) => typeErrors < candidate.typeErrors);
}

function repairFiles(marked: Marked, start: Draft): Repairs {
  let repairs: Repairs = { whole: [{ draft: start, cost: 0 }], firstStep: undefined };
  let path = brokenFileOf(marked);
  for (let files = 0; path !== undefined; files++) {
    const next =
      files < MOST_FILES && !isJson(path) ? repairFile(repairs.whole[0] as Repair, path) : undefined;
    repairs = { whole: next?.whole ?? [], firstStep: files === 0 ? next?.firstStep : repairs.firstStep };
    const [likeliest] = repairs.whole;
    path = likeliest && brokenFileOf(workOn(likeliest.draft, marked.exercise));
  }
  return repairs;
}

/** An edit can bare nesting that a string or a comment had hidden from the parser. */
function repairFile(start: Repair, path: string): Repairs | undefined {
  const repairs = withinBudget(() => new SyntaxRepairer(path).repair(start), resetParser, PARSING_CPU_MS);
  return repairs === OVER_BUDGET ? undefined : repairs;
}
