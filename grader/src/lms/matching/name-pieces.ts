import type { EvidenceKind } from "../../model/roster.js";
import type { Clue } from "./evidence.js";
import type { RosterIndex } from "./roster-index.js";

/** A run of words in a folder's name, from the character at `start` to the one before `end`. */
export interface Piece {
  text: string;
  start: number;
  end: number;
}

/** A piece that fits somebody on the roster. */
export interface Mention extends Piece {
  clues: Clue[];
}

const MOST_WORDS_OF_A_PIECE = 8;
const MOST_WORDS_READ = 40;

/** `2026-10-05`, `5.10.2026`, `Oct 5, 2026`, `103 PM`, `10:30`. Their numbers are nobody's id. */
const DATE_OR_TIME =
  /(?<![\p{L}\d])((19|20)\d\d([-_.]\d\d?){2,5}|\d\d?[-_.]\d\d?[-_.](19|20)\d\d|\p{L}{3,9}\.? \d\d?, (19|20)\d\d|\d\d?[:.]?\d\d[ _]?[ap]m|\d\d?:\d\d)(?![\p{L}\d])/giu;

/** The words of a name that could say whose it is. */
export function wordsIn(name: string): Piece[] {
  const undated = name.replace(DATE_OR_TIME, (date) => " ".repeat(date.length));
  const words = [...undated.matchAll(/[\p{L}\p{M}\p{N}]+/gu)].slice(0, MOST_WORDS_READ);
  return words.map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

export function piecesOf(name: string): Piece[] {
  const words = wordsIn(name);
  return words.flatMap(({ start }, first) =>
    words
      .slice(first, first + MOST_WORDS_OF_A_PIECE)
      .map(({ end }) => ({ text: name.slice(start, end), start, end })),
  );
}

export function mentionsIn(name: string, roster: RosterIndex): Mention[] {
  // The 2 of `lab-2` is not student 2.
  const couldBeId = ({ text }: Piece): boolean => !/^\d\d?(\.\d+)?$/.test(text) || text === name;
  return piecesOf(name)
    .filter(couldBeId)
    .map((piece) => ({ ...piece, clues: roster.cluesIn(piece.text) }))
    .filter(({ clues }) => clues.length > 0);
}

export function covers(outer: Piece, inner: Piece): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function hasKind({ clues }: Mention, kind: EvidenceKind): boolean {
  return clues.some((clue) => clue.kind === kind);
}
