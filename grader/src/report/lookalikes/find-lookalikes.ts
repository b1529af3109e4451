import { total } from "../../model/points.js";
import * as say from "../../wording/lookalikes.js";
import type { Searched } from "./compared-answers.js";
import type { Lookalike, Match } from "./lookalike.js";
import { type Found, LEAD, STRONG_LEAD, searchExercise } from "./search-exercise.js";

/** Enough to show that a group belongs together, without listing every pair in it. */
const PAIRS_PER_STUDENT = 3;

interface Lead {
  students: [number, number];
  matches: Found[];
  strength: number;
  isWordForWord: boolean;
}

/** Pairs of students whose work is alike in ways that the rest of the class's is not, the strongest first. */
export function findLookalikes(searched: Searched): Lookalike[] {
  const { course, submissions, earlier = [] } = searched;
  const found = course.exercises.flatMap((_, exercise) => searchExercise(exercise, searched));
  const inThisClass = found.filter(({ answers: [first] }) => first.student < submissions.length);

  return fewForEachStudent(leadsAmong(inThisClass)).map(({ students, matches, strength }) => {
    const earlierWork = earlier[students[1] - submissions.length];
    return {
      students,
      earlierName: earlierWork && say.earlierName(earlierWork.id, earlierWork.from),
      isStrong: strength >= STRONG_LEAD,
      matches: matches.map((match) => shown(match, earlierWork !== undefined)),
    };
  });
}

/** A pair's matches in all exercises add up. */
function leadsAmong(found: readonly Found[]): Lead[] {
  const byPair = new Map<string, Found[]>();
  for (const match of found) {
    const pair = match.answers.map(({ student }) => student).join();
    byPair.set(pair, [...(byPair.get(pair) ?? []), match]);
  }
  const leads = [...byPair.values()].map((matches): Lead => {
    const [first, second] = (matches[0] as Found).answers;
    return {
      students: [first.student, second.student],
      matches,
      strength: total(matches, "strength"),
      isWordForWord: matches.some(({ wordForWord }) => wordForWord),
    };
  });
  return leads
    .filter(({ strength }) => strength >= LEAD)
    .sort((a, b) => b.strength - a.strength || Number(b.isWordForWord) - Number(a.isWordForWord));
}

function fewForEachStudent(leads: readonly Lead[]): Lead[] {
  const timesListed = new Map<number, number>();
  const timesOf = (student: number): number => timesListed.get(student) ?? 0;
  return leads.filter(({ students, isWordForWord }) => {
    if (!isWordForWord && students.every((student) => timesOf(student) >= PAIRS_PER_STUDENT)) return false;
    for (const student of students) timesListed.set(student, timesOf(student) + 1);
    return true;
  });
}

function shown(
  { exercise, answers, likeness, wordForWord, sharedLinesIn }: Found,
  isEarlier: boolean,
): Match {
  const [first, second] = answers;
  return {
    exercise,
    likeness: Math.floor(100 * likeness),
    wordForWord,
    lines: [sharedLinesIn(first.sources), sharedLinesIn(second.sources)],
    earlierSources: isEarlier ? second.sources : undefined,
  };
}
