import { alikeAnswers, inBoth } from "./alike-answers.js";
import { answersTo, type ComparedAnswer, type Searched } from "./compared-answers.js";
import { linesWith } from "./fingerprints.js";
import type { Match, SharedLines, Sources } from "./lookalike.js";
import { placesOfLines } from "./own-lines.js";
import { wordForWordCopies } from "./word-for-word.js";

// The thresholds are set so that made-up classes of plain, honest answers raise next to no leads.
// docs/lookalikes.md has the counts.

/** A lead's strength is its evidence, discounted for whatever differs. This is about ten lines of code. */
export const LEAD = 25;
export const STRONG_LEAD = 40;
/** A weaker match counts only if it is all but identical, towards a lead across several exercises. */
const SUPPORTING = { strength: 5, likeness: 0.9 };
/** The fewer answers below this, the less can be seen to be common, and the more that differences count. */
const SMALL_CLASS = 18;
const MOST_STRICTNESS = 6;

/** Two answers to one exercise that are alike. */
export interface Found extends Pick<Match, "exercise" | "wordForWord"> {
  answers: [ComparedAnswer, ComparedAnswer];
  /** From 0 to 1. */
  likeness: number;
  strength: number;
  /** Worked out only for the pairs that are listed. */
  sharedLinesIn(sources: Sources): SharedLines;
}

/** One finding for each pair. Word for word says more than a like structure, so it takes its place. */
export function searchExercise(exercise: number, searched: Searched): Found[] {
  const answers = answersTo(exercise, searched);
  const byPair = new Map<string, Found>();
  const inWords = alikeInWords(exercise, answers);
  const inStructure = withoutFellowCopies(alikeInStructure(exercise, answers), inWords);
  for (const found of [...inStructure, ...inWords]) {
    const pair = found.answers.map(({ student }) => student).join();
    byPair.set(pair, { ...found, strength: Math.max(found.strength, byPair.get(pair)?.strength ?? 0) });
  }
  return [...byPair.values()];
}

/** Two copies of one answer are each paired with that, and need not be with each other. */
function withoutFellowCopies(found: readonly Found[], inWords: readonly Found[]): Found[] {
  const copies = inWords.filter(({ wordForWord }) => wordForWord === "same");
  const originals = new Map(copies.map(({ answers: [original, copy] }) => [copy, original]));
  return found.filter(
    ({ answers: [first, second] }) => !originals.has(first) || originals.get(first) !== originals.get(second),
  );
}

function alikeInStructure(exercise: number, all: readonly ComparedAnswer[]): Found[] {
  const answers = all.filter(({ fingerprints }) => fingerprints.length > 0);
  const strictness = Math.min(MOST_STRICTNESS, Math.max(1, SMALL_CLASS / answers.length));
  return alikeAnswers(answers.map(({ fingerprints }) => fingerprints)).flatMap((alike): Found[] => {
    const { evidence, likeness, likenessWithoutPadding, uncommon } = alike;
    const strength = evidence * likenessWithoutPadding ** strictness;
    const isSupporting = strength >= SUPPORTING.strength && likeness >= SUPPORTING.likeness;
    if (strength < LEAD && !isSupporting) return [];
    const sharedLinesIn = (sources: Sources): SharedLines => linesWith(sources, new Set(inBoth(...uncommon)));
    return [{ exercise, answers: pairAt(alike.answers, answers), likeness, strength, sharedLinesIn }];
  });
}

function alikeInWords(exercise: number, answers: readonly ComparedAnswer[]): Found[] {
  return wordForWordCopies(answers).map((copy) => ({
    exercise,
    answers: pairAt(copy.answers, answers),
    wordForWord: copy.kind,
    likeness: copy.likeness,
    strength: copy.isStrong ? STRONG_LEAD : LEAD,
    sharedLinesIn: (sources) => placesOfLines(sources, copy.shared),
  }));
}

function pairAt([first, second]: [number, number], answers: readonly ComparedAnswer[]): Found["answers"] {
  return [answers[first] as ComparedAnswer, answers[second] as ComparedAnswer];
}
