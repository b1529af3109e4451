import { wordsOf } from "../../intake/roster/cells.js";
import type { Student } from "../../model/roster.js";
import { classNaming } from "./class-naming.js";
import {
  type Clue,
  groupVerdict,
  ownedBy,
  studentsIn,
  studentsNamedBy,
  unmatched,
  type Verdict,
  weigh,
  withGroup,
} from "./evidence.js";
import { covers, hasKind, type Mention, mentionsIn, piecesOf, wordsIn } from "./name-pieces.js";
import { type Context, isCode, isEnoughAlone, TELLING_ID, wordsLeftOver } from "./other-words.js";
import type { RosterIndex } from "./roster-index.js";

const BETWEEN_PARTNERS = /^(and|und|et|with)$/;

interface Reading {
  verdict: Verdict;
  /** Set if the name is, in all that it says, a list of students. */
  partners?: { students: Student[]; isSpeltOut: boolean };
}

/** The verdict on each of the names that teachers and students gave to folders and files. */
export function judgeFolders(
  names: readonly string[],
  roster: RosterIndex,
  titles: readonly string[],
): Map<string, Verdict> {
  const context = {
    roster,
    naming: classNaming(names, roster),
    courseWords: new Set(titles.flatMap(wordsOf)),
    hasLongLogins: roster.students.some(({ login = "" }) => /^[^@]*[-_.]/.test(login)),
  };
  const readings = names.map((name) => ({ name, ...readName(name, context) }));
  // One `lee-kim` among single logins may be a third person. Several such names show a class that works in pairs.
  const worksInPairs = readings.filter(({ partners }) => partners).length > Math.max(1, names.length / 2);
  return new Map(
    readings.map(({ name, verdict, partners }) => {
      const isPair = partners && (partners.isSpeltOut || worksInPairs);
      return [name, isPair ? ownedBy(partners.students, ["pair"]) : verdict];
    }),
  );
}

function readName(name: string, context: Context): Reading {
  const { roster, naming } = context;
  const group = roster.byGroup(name);
  if (group.length > 0) return { verdict: withGroup(group, weigh(roster.cluesIn(name))) };

  const parts = naming.personalParts(name);
  const wholeFits = parts.flatMap((part) => wholeFitsOf(part, name, context));
  return wholeFits.length > 0 ? { verdict: weigh(wholeFits) } : readWords(parts[0] ?? name, context);
}

/** The 101 of `lab-101` may be all that is left of the name, and still be no id. */
function wholeFitsOf(part: string, name: string, { roster, naming }: Context): Clue[] {
  const isStrayNumber = !TELLING_ID.test(part) && part !== name && !naming.usesIds;
  return isStrayNumber ? [] : roster.cluesIn(part);
}

/** For a name that holds more than a student: `Lab1-tvale-final`. */
function readWords(name: string, context: Context): Reading {
  const mentions = tellingMentions(name, context);
  const [first, ...others] = mentions;
  if (!first) return { verdict: groupWithin(name, context) };

  const clues = mentions.flatMap((mention) => mention.clues);
  const verdict = weigh(clues);
  const strangeWords = wordsLeftOver(name, mentions, context);
  if (verdict.outcome === "disagreement")
    return { verdict, partners: partnersIn(name, mentions, strangeWords) };

  const students = studentsNamedBy(verdict);
  const isEnough =
    others.length > 0 || students.some((student) => isEnoughAlone(first, student, strangeWords, context));
  return { verdict: isEnough ? verdict : unmatched(students) };
}

function tellingMentions(name: string, { roster, naming }: Context): Mention[] {
  const all = mentionsIn(name, roster);
  // The "Kim" of "Kim Park" is not the login `kim`. But `lee-kim` may be `kim` behind a prefix.
  const isPartOfName = (inner: Mention): boolean =>
    all.some(
      (outer) =>
        outer !== inner && covers(outer, inner) && (hasKind(outer, "name") || !hasKind(outer, "login")),
    );
  const whole = all.filter((mention) => !isPartOfName(mention));
  const own = whole.filter(({ text }) => !wordsIn(text).every((word) => naming.isSharedWord(word.text)));
  // Two attempts by one student share that student's name. A number that most folders share is nobody's.
  return own.length > 0 ? own : whole.filter(({ text }) => TELLING_ID.test(text));
}

function partnersIn(name: string, mentions: readonly Mention[], strangeWords: string[]): Reading["partners"] {
  const people = mentions.map(({ clues }) => studentsIn(clues));
  const joints = strangeWords.filter((word) => !isCode(word));
  const isOneEach = people.every((students) => students.length === 1);
  const standApart = mentions.every((mention, at) => mention.start >= (mentions[at - 1]?.end ?? 0));
  // A number beside a login is more likely a course's code than a partner.
  const areAlike = mentions[0]?.clues.some(({ kind }) => mentions.every((mention) => hasKind(mention, kind)));
  if (!isOneEach || !standApart || !areAlike || !joints.every((word) => BETWEEN_PARTNERS.test(word)))
    return undefined;
  return { students: [...new Set(people.flat())], isSpeltOut: joints.length > 0 || /[&+]/.test(name) };
}

/** `lab-1-team-4`, which mentions no person. */
function groupWithin(name: string, context: Context): Verdict {
  const labels = piecesOf(name).filter(
    ({ text }) => /\p{L}/u.test(text) && context.roster.byGroup(text).length > 0,
  );
  const [label, other] = labels.filter(
    (inner) => !labels.some((outer) => outer !== inner && covers(outer, inner)),
  );
  if (!label || other) return unmatched();
  const members = context.roster.byGroup(label.text);
  // `team-1-2` may be a group of its own.
  const runsOn = /^[-_. ]\d/.test(name.slice(label.end));
  const isClear = !runsOn && wordsLeftOver(name, [label], context).every(isCode);
  return isClear ? groupVerdict(members) : unmatched(members);
}
