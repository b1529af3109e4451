import { squashed } from "../../intake/roster/cells.js";
import { groupedBy } from "../../model/grouped.js";
import { mentionsIn, wordsIn } from "./name-pieces.js";
import { lowered, type RosterIndex } from "./roster-index.js";

/** What a class's folders have in common, which therefore says nothing of whose each is. */
export interface ClassNaming {
  /** What is left of a name inside the class's pattern. There are several if patterns fit it equally well. */
  personalParts(name: string): string[];
  /** Such as the year, the course's code or a section. */
  isSharedWord(word: string): boolean;
  /** Whether most of the folders are named with a student's id. */
  usesIds: boolean;
}

/** What stands before and after a student in a folder's name: `lab-1-` and `-main`. */
interface Pattern {
  before: string;
  after: string;
  /** How many different students it leaves when it is taken off. */
  votes: number;
}

/** Fewer could share a word by chance, as people share a first name. */
const VOTES_OF_A_SECTION = 4;

/**
 * In `lab-1-lee-kim` the login may be `kim` or `lee-kim`. The class settles it: its pattern is the one
 * that leaves a student in most names, even if here it leaves somebody who is not on the roster.
 */
export function classNaming(names: readonly string[], roster: RosterIndex): ClassNaming {
  const uses = names.flatMap((name) =>
    mentionsIn(name, roster).map(({ start, end, text, clues }) => ({
      before: lowered(name.slice(0, start)),
      after: lowered(name.slice(end)),
      person: lowered(text),
      name,
      isId: clues.some(({ kind }) => kind === "student-id"),
    })),
  );
  const patterns = [...groupedBy(uses, ({ before, after }) => `${before}/${after}`).values()]
    .map((same): Pattern => {
      const { before = "", after = "" } = same[0] ?? {};
      return { before, after, votes: new Set(same.map(({ person }) => person)).size };
    })
    .filter(({ votes }) => votes > 1);

  const wordsOfSections = patterns
    .filter(({ votes }) => votes >= VOTES_OF_A_SECTION)
    .flatMap(({ before, after }) => wordKeys(`${before} ${after}`));
  const shared = new Set([...wordsInMost(names), ...wordsOfSections]);
  const isSharedWord = (word: string): boolean => shared.has(squashed(word));
  const namedWithId = new Set(
    uses.filter(({ isId, person }) => isId && !isSharedWord(person)).map(({ name }) => name),
  );

  return {
    personalParts: (name) => partsInside(patterns, name),
    isSharedWord,
    usesIds: namedWithId.size > names.length / 2,
  };
}

function partsInside(patterns: readonly Pattern[], name: string): string[] {
  const plain = lowered(name);
  const fitting = patterns.filter(
    ({ before, after }) =>
      plain.length > before.length + after.length && plain.startsWith(before) && plain.endsWith(after),
  );
  const most = Math.max(...fitting.map(({ votes }) => votes));
  const best = fitting.filter(({ votes }) => votes === most);
  if (best.length === 0) return [name];
  return best.map(({ before, after }) => plain.slice(before.length, plain.length - after.length));
}

function wordsInMost(names: readonly string[]): string[] {
  const uses = groupedBy(names.flatMap(wordKeys), (word) => word);
  const isInMost = (count: number): boolean => count > 1 && count > names.length / 2;
  return [...uses].filter(([, same]) => isInMost(same.length)).map(([word]) => word);
}

function wordKeys(text: string): string[] {
  return [...new Set(wordsIn(text).map((word) => squashed(word.text)))];
}
