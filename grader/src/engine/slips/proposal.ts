import type { ts } from "ts-morph";

/** Puts `text` in place of what stands from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A guess at a slip in one file, not yet tried. The first edit is the place to point at. */
export interface Proposal {
  message: string;
  edits: readonly Edit[];
}

export function propose(message: string, ...edits: Edit[]): Proposal {
  return { message, edits };
}

export function insertAt(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function before(node: ts.Node, text: string): Edit {
  return insertAt(node.getStart(), text);
}

export function after(node: ts.Node, text: string): Edit {
  return insertAt(node.end, text);
}

/** With the spaces that follow it. */
export function remove(node: ts.Node): Edit {
  const spaces = node
    .getSourceFile()
    .text.slice(node.end)
    .search(/[^ \t]|$/);
  return { start: node.getStart(), end: node.end + spaces, text: "" };
}

/** From the last to the first, so that each leaves the others' places as they are. One that overlaps is dropped. */
export function lastFirst(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  for (const edit of edits.toReversed().sort((a, b) => b.start - a.start || b.end - a.end)) {
    if (edit.end <= (kept.at(-1)?.start ?? edit.end)) kept.push(edit);
  }
  return kept;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = text;
  for (const edit of lastFirst(edits))
    result = result.slice(0, edit.start) + edit.text + result.slice(edit.end);
  return result;
}

export function shifted<Found extends Proposal>(proposal: Found, by: number): Found {
  const edits = proposal.edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));
  return { ...proposal, edits };
}

/** What stands for a proposal in a heading: its first edit, with those on the same line that complete it. */
export function mainEdit(text: string, [first, ...others]: readonly Edit[]): Edit {
  const edit = first as Edit;
  const isOnItsLine = ({ start, text: added }: Edit): boolean =>
    !(text.slice(Math.min(start, edit.start), Math.max(start, edit.start)) + added).includes("\n");
  const together = [edit, ...others.filter((other) => other.text !== edit.text && isOnItsLine(other))];
  const start = Math.min(...together.map((each) => each.start));
  const end = Math.max(...together.map((each) => each.end));
  const edited = applyEdits(text.slice(0, end), together).slice(start);
  return narrowed(text, { start, end, text: edited });
}

/** The same edit of `text`, less the words and signs at either end that it leaves as they are. */
function narrowed(text: string, edit: Edit): Edit {
  const piecesOf = (part: string): string[] => part.match(/"[^"\n]*"|[\w$]+|[=<>!&|*+/?-]+|./gs) ?? [];
  const removed = piecesOf(text.slice(edit.start, edit.end));
  const added = piecesOf(edit.text);
  let { start, end } = edit;
  while (removed.length > 0 && removed[0] === added[0]) {
    start += removed.shift()?.length ?? 0;
    added.shift();
  }
  while (removed.length > 0 && removed.at(-1) === added.at(-1)) {
    end -= removed.pop()?.length ?? 0;
    added.pop();
  }
  return { start, end, text: added.join("") };
}
