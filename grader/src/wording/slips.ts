import type { DoubtKind } from "../model/doubt.js";
import type { Mend, Slip } from "../model/mend.js";
import { counted, listed } from "./phrases.js";

const SHORT = 30;

/** A heading for a slip, and the words beside its pointer, from what the edit takes out and puts in. */
export function describeEdit(removed: string, added: string): { heading: string; label: string } {
  const [old, fresh] = [removed.trim(), added.trim()];
  const isShort = [old, fresh].every(isQuotable);
  if (!old && !fresh) return { heading: "This line ends too soon", label: "join the next line on here" };
  if (!old) {
    const what = isShort ? quoted(fresh) : "a line";
    const label = /\n\s*$/.test(added) ? "above this line" : /^\n/.test(added) ? "below this line" : "here";
    if (!isShort && label === "here") return { heading: "Something is missing here", label: "add it here" };
    const subject = /^\W$/.test(fresh) ? `A ${fresh}` : isShort ? inHeading(fresh) : "A line";
    return { heading: `${subject} is missing`, label: `add ${what} ${label}` };
  }
  if (!fresh)
    return { heading: `${isShort ? inHeading(old) : "This"} does not belong here`, label: "remove this" };
  if (!isShort) return { heading: "This needs to be written another way", label: "change this" };
  return { heading: `${inHeading(old)} should be ${inHeading(fresh)}`, label: `write ${quoted(fresh)} here` };
}

/** Whether it reads well on its own, between backticks. */
function isQuotable(code: string): boolean {
  const isBalanced = code.split("(").length === code.split(")").length;
  return code.length <= 2 || (code.length <= SHORT && isBalanced && !/[\n`]/.test(code));
}

/** A bare sign would be lost at either end of a heading. */
function inHeading(code: string): string {
  return code.includes("`") ? code : `\`${code}\``;
}

/** Words such as "in" and "or" would read as part of the sentence. */
function quoted(code: string): string {
  return /[a-z]/i.test(code) && !code.includes("`") ? `\`${code}\`` : code;
}

const brief = (code: string): string => (code.length > 60 ? `${code.slice(0, 50)}…` : code);

export const bracketMissing = (lacking: string, present: string): string =>
  `A ${present} has no ${lacking} to go with it. Add the missing ${lacking}.`;

export const bracketTooMany = (extra: string, lacking: string): string =>
  `This ${extra} has no ${lacking} to go with it. Remove it.`;

export const neverClosed = (header: string): string =>
  `The block that starts with "${brief(header)}" is still open. Add the missing } where it ends.`;

export const swapSign = (written: string, meant: string): string =>
  `TypeScript cannot read ${written} in this place. Write ${meant} instead.`;

export const removeToken = (code: string): string =>
  `TypeScript does not allow ${brief(code)} in this place. Remove it.`;

export const addToken = (sign: string, previous: string): string =>
  `TypeScript cannot read on after ${brief(previous)}. Add ${sign} after it.`;

export const addWord = (word: string, next: string): string => `Write ${word} before ${brief(next)}.`;

export const misspeltKeyword = (written: string, meant: string): string =>
  `TypeScript has no word ${written}. Write ${meant}.`;

export const wrongOrder = (first: string, second: string): string => `Write ${first} before ${second}.`;

export const quoteNotClosed = (quote: string): string =>
  `A string starts on this line and never ends. Add its closing quote, ${quote}.`;

export const quoteNotOpened = (quote: string): string =>
  `A string ends on this line and never starts. Add its opening quote, ${quote}.`;

export const QUOTES_DIFFER = "A string must end with the same kind of quote that it starts with.";
export const STRING_OVER_TWO_LINES =
  "A string in quotes must end on its own line. For a line break inside it, write \\n.";
export const APOSTROPHE = "This apostrophe ends the string. Put \\ before it.";
export const COMMENT_NOT_CLOSED = "A /* comment never ends. Close it with */.";

export const MARKED_AS_MENDED: DoubtKind = {
  id: "marked-as-mended",
  heading: "Marked as if a slip were mended",
  nextStep:
    "Look at the mend in the report. If it is not what the student meant, set the mark in decisions.csv.",
};

const NOT_FINISHED = "It is not finished until the code runs as it is written.";

export function markedAsMended(slips: readonly Slip[], pointsOff: number): string {
  const what = `the ${slips.length === 1 ? "slip" : "slips"} on ${linesOf(slips)}`;
  return `This exercise was marked as if ${what} were mended, less ${counted(pointsOff, "point")}. ${NOT_FINISHED}`;
}

export const MARKED_WITHOUT: DoubtKind = {
  id: "marked-without-unreadable",
  heading: "Marked without code that TypeScript cannot read",
  nextStep:
    "No mend was found. Read that code in the report. If it deserves more, set the mark in decisions.csv.",
};

export const UNREADABLE_CODE = "TypeScript cannot read the code that starts here, so it was left out.";

export function markedWithout(slips: readonly Slip[], pointsOff: number): string {
  return `This exercise was marked without the unreadable code that starts on ${linesOf(slips)}, less ${counted(pointsOff, "point")}. ${NOT_FINISHED}`;
}

function linesOf(slips: readonly Slip[]): string {
  return `${slips.length === 1 ? "line" : "lines"} ${listed(slips.map(({ location }) => String(location.line)))}`;
}

export const SEARCH_FAILED: DoubtKind = {
  id: "mend-search-failed",
  heading: "The search for a mend broke down",
  nextStep:
    "The fault is the grader's, and the work may deserve more. Read it, and set the mark in decisions.csv.",
};

export const searchFailed = (cause: string): string =>
  `The grader failed while it looked for a way to mend this code (${cause}).`;

export const KEPT_FROM_RUNNING: DoubtKind = {
  id: "syntax-error",
  heading: "A syntax error kept the work from being checked",
  nextStep: "Read the code in the report. If the work deserves more, set its mark in decisions.csv.",
};

/** `part` is the one file that it keeps from running, if the others still run. */
export function keptFromRunning({ score }: { score: number }, mend: Mend | undefined, part?: string): string {
  const lostTests = part ? `so no test that needs ${part} can pass` : "so no test of its behaviour can pass";
  const cost = score === 0 ? "so this exercise gets 0" : lostTests;
  const hope = mend?.passed
    ? ` With a small change, ${mend.passed} of the ${mend.tried} public checks pass.`
    : "";
  return `A syntax error keeps the code from running, ${cost}.${hope}`;
}
