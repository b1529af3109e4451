import { mostHoldersAmong } from "./alike-answers.js";
import { isComment, type OwnLines } from "./own-lines.js";

// Sizes are in characters, without spacing and without the stub's lines.

/** Shorter answers than this are the same by chance. It is about seven lines. */
const LEAST_SIZE = 200;
/** A half-done answer can be a part of a finished one by chance, so this must be longer. */
const LEAST_SIZE_IF_PADDED = 400;
/** From here on, to be the same to the letter is remarkable even if every line is a usual one. */
const LONG_ANSWER = 600;
/** So much shared text that nobody else has is not chance. */
const TELLING_TEXT = 60;

export interface Copy {
  /** Positions among the answers, the lower first. */
  answers: [number, number];
  kind: "same" | "padded";
  shared: ReadonlySet<string>;
  /** From 0 to 1. */
  likeness: number;
  isStrong: boolean;
}

/** One text, and everyone who handed it in. */
interface Version extends OwnLines {
  authors: [number, ...number[]];
}

type Holders = ReadonlyMap<string, readonly Version[]>;

/**
 * Finds answers that are another's word for word. Names, messages and comments count
 * here, so a copy is found however ordinary its structure is, and however large the class.
 */
export function wordForWordCopies(answers: readonly OwnLines[]): Copy[] {
  const versions = versionsAmong(answers);
  const holders = holdersOfLines(versions);
  const mostCopies = mostHoldersAmong(answers.length);
  return versions.flatMap((version) => {
    const wider = versionsWithCodeOf(version, holders);
    const family = new Set([version, ...wider]);
    const isTheirsAlone = (line: string): boolean =>
      (holders.get(line) ?? []).every((each) => family.has(each));
    // Code that many answers contain is given, or is the usual start.
    const rivals = wider.length <= mostCopies ? wider : [];
    return [
      ...sameCopies(version, isTheirsAlone),
      ...rivals.flatMap((other) => copyWithin(other, version, isTheirsAlone) ?? []),
    ];
  });
}

/** Each author is paired with the first, which shows the group without listing every pair in it. */
function sameCopies({ lines, authors }: Version, isTheirsAlone: (line: string) => boolean): Copy[] {
  const [first, ...others] = authors;
  const size = sizeOf(lines);
  if (others.length === 0 || size < LEAST_SIZE) return [];
  const isStrong = size >= LONG_ANSWER || sizeOf([...lines].filter(isTheirsAlone)) >= TELLING_TEXT;
  return others.map((other) => ({
    answers: [first, other],
    kind: "same",
    shared: lines,
    likeness: 1,
    isStrong,
  }));
}

function copyWithin(
  whole: Version,
  part: Version,
  isTheirsAlone: (line: string) => boolean,
): Copy | undefined {
  const shared = [...part.lines].filter((line) => whole.lines.has(line));
  const size = sizeOf(shared);
  const isTelling = sizeOf(shared.filter(isTheirsAlone)) >= TELLING_TEXT;
  const isInOnePiece = part.texts.every((text) => whole.texts.some((each) => each.includes(text)));
  const isLead = isTelling ? size >= LEAST_SIZE_IF_PADDED : isInOnePiece && size >= LONG_ANSWER;
  if (!isLead) return undefined;
  const authors = [whole.authors[0], part.authors[0]];
  const hasMoreCode = [...whole.lines].some((line) => !isComment(line) && !part.lines.has(line));
  return {
    answers: [Math.min(...authors), Math.max(...authors)],
    kind: hasMoreCode ? "padded" : "same",
    shared: new Set(shared),
    likeness: (2 * size) / (sizeOf(part.lines) + sizeOf(whole.lines)),
    isStrong: isTelling || size >= LONG_ANSWER,
  };
}

function versionsAmong(answers: readonly OwnLines[]): Version[] {
  const versions = new Map<string, Version>();
  for (const [author, { lines, texts }] of answers.entries()) {
    const text = texts.join("\n\n");
    const known = versions.get(text);
    if (known) known.authors.push(author);
    else versions.set(text, { lines, texts, authors: [author] });
  }
  return [...versions.values()];
}

function holdersOfLines(versions: readonly Version[]): Holders {
  const holders = new Map<string, Version[]>();
  for (const version of versions) {
    for (const line of version.lines) {
      const known = holders.get(line);
      if (known) known.push(version);
      else holders.set(line, [version]);
    }
  }
  return holders;
}

/** Only those with its rarest line are looked at, so the work does not grow with the square of the class. */
function versionsWithCodeOf(version: Version, holders: Holders): Version[] {
  const holdersOf = (line: string): readonly Version[] => holders.get(line) ?? [];
  const code = [...version.lines].filter((line) => !isComment(line));
  const [rarest] = code.sort((a, b) => holdersOf(a).length - holdersOf(b).length);
  if (rarest === undefined) return [];
  return holdersOf(rarest).filter(
    (other) => other !== version && code.every((line) => other.lines.has(line)),
  );
}

function sizeOf(lines: Iterable<string>): number {
  let size = 0;
  for (const line of lines) size += line.length;
  return size;
}
