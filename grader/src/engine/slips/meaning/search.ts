import type { Notice } from "../../../model/notice.js";
import type { TestSession } from "../../behaviour/run-behaviour.js";
import { host } from "../../host.js";
import type { Marked } from "../../mark-answers.js";
import type { Draft } from "../draft.js";
import { inspect, type Scope } from "../inspect.js";
import { type Candidate, losesNothing, type Trial, tryAll, typeChecked, withFewestErrors } from "../trial.js";
import { type Guess, guessesAbout } from "./guesses.js";

const MOST_TYPE_CHECKED = 8;
const MOST_TRIED = 3;
const LINES_FROM_A_RUNAWAY = 3;

export interface MeaningFindings {
  /** The trial that passes most, among those that lose nothing. */
  best: Trial | undefined;
  hasFewerErrors: boolean;
  /** What is worth saying if no mend helps. */
  remarks: Notice[];
}

/** Looks for a slip in code that parses. */
export async function searchMeaning(
  marked: Marked,
  start: Draft,
  session: TestSession,
): Promise<MeaningFindings> {
  const scope = scopeOf(marked);
  const {
    guesses = [],
    remarks = [],
    typeErrors = 0,
  } = inspect(marked, scope, (code) => guessesAbout(marked, code)) ?? {};
  const drafts = guesses
    .map((guess) => ({ guess, draft: start.with(guess.file, guess) }))
    .filter(({ draft }) => mayEndRunaway(draft, marked));
  if (drafts.length > 0 && !session.runner?.hasRun) host().expectTests();

  const candidates: (Candidate & { guess: Guess })[] = [];
  for (const { guess, draft } of drafts.slice(0, MOST_TYPE_CHECKED)) {
    const clean = candidates.filter((each) => each.typeErrors === 0);
    if (clean.length === MOST_TRIED) break;
    if (clean.length > 0 && typeErrors > 0 && guess.ground !== "error") continue;
    const candidate = { ...typeChecked(draft, marked.exercise, scope), guess };
    const mostErrors = guess.ground === "error" ? typeErrors - 1 : typeErrors;
    if (candidate.typeErrors <= mostErrors) candidates.push(candidate);
  }

  const chosen = withFewestErrors(candidates).slice(0, MOST_TRIED);
  const markedAs = marked.syntaxError && marked.exercise.syntaxSlips && marked.exercise;
  const harmless = (await tryAll(chosen, session, markedAs)).filter((trial) => losesNothing(trial, marked));
  const sure = chosen.filter(
    ({ guess, draft }) => guess.ground === "sure" && harmless.some((each) => each.draft === draft),
  );
  const [best] = harmless;
  return {
    best,
    hasFewerErrors: best !== undefined && best.typeErrors < typeErrors,
    remarks: [
      ...sure.flatMap(({ draft }) => draft.slips).map(({ message, location }) => ({ message, location })),
      ...remarks,
    ],
  };
}

function scopeOf({ result, exercise }: Marked): Scope {
  const first = result.checks.find(({ hidden, status }) => !hidden && status === "failed");
  const isAboutOwnTests = exercise.checks.some(({ id, ownTests }) => id === first?.id && ownTests);
  return isAboutOwnTests ? "own tests" : "answer";
}

/** Each try of code that never ends takes the whole time limit. Only an edit close to the place is worth that. */
function mayEndRunaway(draft: Draft, { result }: Marked): boolean {
  const runaway = result.checks.find(({ hidden, status }) => !hidden && status === "timeout");
  if (!runaway) return true;
  const { file, line = 0 } = runaway.location ?? {};
  return draft.changes.some(
    (change) => change.file === file && Math.abs(change.line - line) <= LINES_FROM_A_RUNAWAY,
  );
}
