import { total } from "../../model/points.js";
import type { Results } from "../../model/result.js";
import { type AlikeAnswers, alikeAnswers, inBoth } from "./alike-answers.js";
import { allFingerprintsOf, fingerprintsOf, linesWith, type Sources } from "./fingerprints.js";
import type { Lookalike, Match } from "./lookalike.js";

// The thresholds are set so that made-up classes of plain, honest answers raise next to no leads.
// docs/reports.md has the counts.

/** A lead's strength is its evidence, discounted for whatever differs. This is about ten lines of code. */
const LEAD = 25;
/** A weaker match counts only if it is all but identical, towards a lead across several exercises. */
const SUPPORTING = { strength: 5, likeness: 0.9 };
/** The fewer answers below this, the less can be seen to be common, and the more that differences count. */
const SMALL_CLASS = 18;
const MOST_STRICTNESS = 6;
/** Enough to show that a group belongs together, without listing every pair in it. */
const PAIRS_PER_STUDENT = 3;

interface Found extends AlikeAnswers {
  exercise: number;
  students: [number, number];
  sources: [Sources, Sources];
  strength: number;
}

/** Pairs of students whose work is alike in ways that the rest of the class's is not, the strongest first. */
export function findLookalikes(results: Results): Lookalike[] {
  const pairs = new Map<string, Found[]>();
  for (const found of results.course.exercises.flatMap((_, exercise) => searchExercise(results, exercise))) {
    const key = found.students.join();
    pairs.set(key, [...(pairs.get(key) ?? []), found]);
  }
  const leads = [...pairs.values()]
    .map((matches) => ({
      matches,
      students: (matches[0] as Found).students,
      strength: total(matches, "strength"),
    }))
    .filter(({ strength }) => strength >= LEAD)
    .sort((a, b) => b.strength - a.strength);

  const listed = new Map<number, number>();
  return leads.flatMap(({ students, matches }) => {
    if (students.every((student) => (listed.get(student) ?? 0) >= PAIRS_PER_STUDENT)) return [];
    for (const student of students) listed.set(student, (listed.get(student) ?? 0) + 1);
    return [{ students, matches: matches.map(shown) }];
  });
}

function searchExercise({ course, submissions }: Results, exercise: number): Found[] {
  const { id, stub } = course.exercises[exercise] as Results["course"]["exercises"][number];
  const given = allFingerprintsOf(stub);
  const answers = submissions.flatMap(({ exercises }, student) => {
    const sources = exercises.find((each) => each.id === id)?.sources ?? {};
    const hashes = Uint32Array.from(fingerprintsOf(sources)).filter((hash) => !given.has(hash));
    return hashes.length > 0 ? [{ student, sources, hashes }] : [];
  });

  const strictness = Math.min(MOST_STRICTNESS, Math.max(1, SMALL_CLASS / answers.length));
  return alikeAnswers(answers.map(({ hashes }) => hashes)).flatMap((alike): Found[] => {
    const strength = alike.evidence * alike.likeness ** strictness;
    const isSupporting = strength >= SUPPORTING.strength && alike.likeness >= SUPPORTING.likeness;
    const [a, b] = alike.answers.map((position) => answers[position]);
    if (!a || !b || (strength < LEAD && !isSupporting)) return [];
    return [
      { ...alike, exercise, strength, students: [a.student, b.student], sources: [a.sources, b.sources] },
    ];
  });
}

function shown({ exercise, likeness, uncommon, sources }: Found): Match {
  const shared = new Set(inBoth(...uncommon));
  return {
    exercise,
    likeness: Math.floor(100 * likeness),
    lines: [linesWith(sources[0], shared), linesWith(sources[1], shared)],
  };
}
