import { InputError } from "../../model/errors.js";
import type { Deadline } from "../../model/final-mark.js";
import type { Results } from "../../model/result.js";
import type { Roster } from "../../model/roster.js";
import { hashOf } from "../../system/hash.js";
import { optionProblems } from "../../wording/lateness.js";
import { partProblems } from "../../wording/teacher.js";
import { inClassOrder } from "./shard.js";

export interface Part {
  /** Its path, as the user would write it. */
  name: string;
  results: Results;
}

const MOST_NAMED = 10;

/** What all parts must agree on, the likeliest cause first: other exercises make another class too. */
const AGREEMENTS = {
  grader: ({ grader }: Results) => `${grader.version} (${grader.hash})`,
  course: ({ course }: Results) => `${course.title} (${hashOf(course)})`,
  seed: ({ seed }: Results) => String(seed),
  split: ({ shard }: Results) => String(shard?.count ?? 1),
  class: ({ shard }: Results) => `${shard?.classSize} submissions (${shard?.classHash})`,
};

/** The results of a single run, without a roster. Whole results count as part 1 of 1. */
export function joinParts(parts: readonly [Part, ...Part[]]): Results {
  const [first] = parts;
  for (const [aspect, describe] of Object.entries(AGREEMENTS)) {
    const odd = parts.find(({ results }) => describe(results) !== describe(first.results));
    if (!odd) continue;
    const sides = [first, odd].map(({ name, results }) => `${name}: ${describe(results)}`);
    throw new InputError(partProblems.disagree(aspect as keyof typeof AGREEMENTS, sides));
  }

  const { formatVersion, grader, course, seed, shard } = first.results;
  const count = shard?.count ?? 1;
  const seen = new Map<number, Part>();
  for (const part of parts) {
    const index = part.results.shard?.index ?? 1;
    const twin = seen.get(index);
    if (twin) throw new InputError(partProblems.doubled(`${index}/${count}`, twin.name, part.name));
    seen.set(index, part);
  }
  const absent: string[] = [];
  for (let index = 1; index <= count && absent.length < MOST_NAMED; index += 1)
    if (!seen.has(index)) absent.push(`${index}/${count}`);
  if (absent.length > 0) throw new InputError(partProblems.missing(absent, count - seen.size));

  const submissions = inClassOrder(parts.flatMap(({ results }) => results.submissions));
  const distinct = new Set(submissions.map(({ id }) => id)).size;
  if (distinct !== submissions.length || distinct !== (shard?.classSize ?? distinct))
    throw new InputError(partProblems.wrongSize(submissions.length, shard?.classSize ?? distinct));
  return { formatVersion, grader, course, seed, submissions, earlier: earlierWorkIn(parts) };
}

function earlierWorkIn(parts: readonly Part[]): Results["earlier"] {
  const all = parts.flatMap(({ results }) => results.earlier ?? []);
  return all.length > 0 ? [...new Map(all.map((work) => [hashOf(work), work])).values()] : undefined;
}

/** The roster that the parts were made with, if any was. */
export function rosterOfParts(parts: readonly Part[]): Roster | undefined {
  return agreedOn(parts, ({ shard, roster }) => shard?.roster ?? roster, partProblems.otherRosters);
}

export function deadlineOfParts(parts: readonly Part[]): Deadline | undefined {
  return agreedOn(parts, ({ deadline }) => deadline, optionProblems.otherDeadlines);
}

/** A setting that any of the parts may have been given. Those that were must agree. */
function agreedOn<Setting>(
  parts: readonly Part[],
  settingOf: (results: Results) => Setting | undefined,
  problem: (one: string, other: string) => string,
): Setting | undefined {
  const [first, ...others] = parts.filter(({ results }) => settingOf(results));
  if (!first) return undefined;
  const odd = others.find(({ results }) => hashOf(settingOf(results)) !== hashOf(settingOf(first.results)));
  if (odd) throw new InputError(problem(first.name, odd.name));
  return settingOf(first.results);
}
