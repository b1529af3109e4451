import type { Location } from "../../model/location.js";
import type { LineChange, Slip } from "../../model/mend.js";
import { splitLines } from "../../model/source-lines.js";
import type { TextFiles } from "../../model/text-files.js";
import { describeEdit } from "../../wording/slips.js";
import { type Edit, lastFirst, mainEdit, type Proposal } from "./proposal.js";
import { indentOf } from "./tokens.js";

const AFTER_LINE_BREAK = /(?<=\r\n|\r(?!\n)|[\n\u2028\u2029])/;

export interface NamedSlip extends Slip {
  heading: string;
  label: string;
}

/**
 * A copy of an answer with some proposals carried out. An edited file is kept as one piece of text for each
 * line that was handed in, so every place can be traced back however lines are added or joined.
 */
export class Draft {
  constructor(
    private readonly original: TextFiles,
    private readonly edited: ReadonlyMap<string, readonly string[]> = new Map(),
    /** One for each line that has any, in the order in which they were mended. */
    readonly slips: readonly NamedSlip[] = [],
  ) {}

  get files(): TextFiles {
    return new Map([...this.original.keys()].map((path) => [path, this.textOf(path)]));
  }

  textOf(path: string): string {
    return this.edited.get(path)?.join("") ?? this.original.get(path) ?? "";
  }

  with(path: string, proposal: Proposal): Draft {
    const pieces = [...this.#piecesOf(path)];
    for (const edit of lastFirst(proposal.edits)) carryOut(edit, pieces);
    const edited = new Map(this.edited).set(path, pieces);
    return new Draft(this.original, edited, withSlip(this.slips, this.#name(path, proposal)));
  }

  get changes(): LineChange[] {
    return [...this.edited].flatMap(([file, pieces]) => {
      const originals = this.#originalPieces(file);
      return pieces.flatMap((piece, index) =>
        piece === originals[index] ? [] : [{ file, line: index + 1, becomes: linesIn(piece) }],
      );
    });
  }

  /** From a place in this draft to the same place in what was handed in. */
  traceBack(location: Location): Location {
    const pieces = this.edited.get(location.file);
    if (!pieces) return location;
    let linesSoFar = 0;
    const found = pieces.findIndex((piece) => {
      linesSoFar += splitLines(piece).length - 1;
      return linesSoFar >= location.line;
    });
    return this.#inPiece(found === -1 ? pieces.length - 1 : found, location);
  }

  #name(file: string, { message, edits }: Proposal): NamedSlip {
    const text = this.textOf(file);
    const edit = mainEdit(text, edits);
    const { index, offset } = placeAmong(this.#piecesOf(file), edit.start);
    const removed = text.slice(edit.start, edit.end);
    // For a line that goes in above this one, the pointer stands under the code and not the margin.
    const margin = offset === 0 && removed === "" ? indentOf(text.slice(edit.start)).length : 0;
    const place = { file, column: offset + margin + 1, length: Math.max(1, removed.trimEnd().length) };
    return { ...describeEdit(removed, edit.text), message, location: this.#inPiece(index, place) };
  }

  /** A column means nothing on a line that has been edited. */
  #inPiece(index: number, place: Omit<Location, "line">): Location {
    const { file } = place;
    const isUnchanged = this.#piecesOf(file)[index] === this.#originalPieces(file)[index];
    return isUnchanged ? { ...place, line: index + 1 } : { file, line: index + 1 };
  }

  #piecesOf(path: string): readonly string[] {
    return this.edited.get(path) ?? this.#originalPieces(path);
  }

  #originalPieces(path: string): string[] {
    return (this.original.get(path) ?? "").split(AFTER_LINE_BREAK);
  }
}

function carryOut({ start, end, text }: Edit, pieces: string[]): void {
  const from = placeAmong(pieces, start);
  const to = placeAmong(pieces, end);
  const head = pieces[from.index]?.slice(0, from.offset) + text;
  const tail = pieces[to.index]?.slice(to.offset) ?? "";
  pieces.fill("", from.index, to.index + 1);
  // Where whole lines go, the line after them keeps its own number.
  const isWholeLines = to.offset === 0 && (head === "" || head.endsWith("\n"));
  pieces[from.index] = head;
  pieces[isWholeLines ? to.index : from.index] += tail;
  if (pieces[from.index]?.trim() === "" && end > start) pieces[from.index] = "";
}

function placeAmong(pieces: readonly string[], position: number): { index: number; offset: number } {
  let [index, offset] = [0, position];
  while (index < pieces.length - 1 && offset >= (pieces[index]?.length ?? 0)) {
    offset -= pieces[index++]?.length ?? 0;
  }
  return { index, offset };
}

function linesIn(piece: string): string[] {
  const lines = splitLines(piece);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

function withSlip(slips: readonly NamedSlip[], slip: NamedSlip): NamedSlip[] {
  const { file, line } = slip.location;
  const same = slips.find(({ location }) => location.file === file && location.line === line);
  if (!same) return [...slips, slip];
  const message = same.message.includes(slip.message) ? same.message : `${same.message} ${slip.message}`;
  return slips.map((each) => (each === same ? { ...same, message } : each));
}
