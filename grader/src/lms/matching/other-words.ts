import { squashed, wordsOf } from "../../intake/roster/cells.js";
import type { Student } from "../../model/roster.js";
import type { ClassNaming } from "./class-naming.js";
import { covers, hasKind, type Mention, type Piece, wordsIn } from "./name-pieces.js";
import { namesOf, type RosterIndex } from "./roster-index.js";

// A folder's name may mention a student and still be somebody else's. The rest of its words decide.

/** Words that people put beside their name, with or without a number. */
const ABOUT_THE_WORK =
  /^(|v|lab|labs|hw|homework|assignment|exercises?|ex|task|project|week|part|unit|final|draft|new|old|late|fixed|updated|copy|version|attempt|(re)?submission|solutions?|answers?|work|code|src|index|main|master|repo|zip|ts|typescript|section|class|s|of|by|from|for)$/;
/** A shorter number could as well be a room, a course or a time of day. */
export const TELLING_ID = /\d{5}|\p{L}/u;

export interface Context {
  roster: RosterIndex;
  naming: ClassNaming;
  /** The words of the course's and exercises' titles. */
  courseWords: ReadonlySet<string>;
  /** Whether any login on the roster has several words, as `lee-kim` has. */
  hasLongLogins: boolean;
}

/** Words that neither fit anybody nor speak of the work. They could belong to another person's name. */
export function wordsLeftOver(
  name: string,
  used: readonly Piece[],
  { naming, courseWords }: Context,
): string[] {
  // What tells namesakes from two classes apart: `kim (section-a)`.
  const withoutClass = name.replace(/ \([^()]*\)$/, "");
  return wordsIn(withoutClass)
    .filter((word) => !used.some((piece) => covers(piece, word)))
    .map(({ text }) => squashed(text))
    .filter(
      (word) =>
        !ABOUT_THE_WORK.test(word.replace(/\d/g, "")) && !courseWords.has(word) && !naming.isSharedWord(word),
    );
}

/** `kim`, `k` or `kpark`, of Kim Park. */
function isFromName(word: string, student: Student): boolean {
  const own = namesOf(student).flatMap(wordsOf);
  return own.some((each) => each.startsWith(word) || (each.length > 2 && word.slice(1) === each));
}

/** One mention on its own may fit a student by chance. Two that agree do not. */
export function isEnoughAlone(
  mention: Mention,
  student: Student,
  strangeWords: string[],
  context: Context,
): boolean {
  const unexplained = strangeWords.filter((word) => !isFromName(word, student));
  if (hasKind(mention, "student-id")) {
    const isBorneOutByName = unexplained.length < strangeWords.length;
    const isShortNumberSafe = unexplained.length === 0 && (context.naming.usesIds || isBorneOutByName);
    return TELLING_ID.test(mention.text) || isShortNumberSafe;
  }
  if (unexplained.every(isCode)) return true;

  // "Jo Ann Lee" is not Ann Lee, nor is it the login `lee`. But `kpark` is Kim Park's whatever stands beside it,
  // unless logins here can have several words, so that it might be the end of a longer one.
  const ownNames = namesOf(student).flatMap(wordsOf);
  const isCoined =
    ownNames.length > 0 && !hasKind(mention, "name") && !ownNames.includes(squashed(mention.text));
  return isCoined && !context.hasLongLogins;
}

/** Such as `web1`. It is no part of a name, though it could be a login. */
export function isCode(word: string): boolean {
  return /\d/.test(word);
}
