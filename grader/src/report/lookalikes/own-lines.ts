import { splitLines } from "../../model/source-lines.js";
import type { LineRange, SharedLines, Sources } from "./lookalike.js";

const COMMENT_LINE = /^\s*(\/\/|\/\*|\*)/;
const COMMENT_START = "//";
const HAS_WORDS = /[\p{L}\p{N}]/u;

/** An answer's lines without their spacing. A comment at the end of a line counts as a line of its own. */
export interface OwnLines {
  lines: ReadonlySet<string>;
  /** Each file's lines in order, as one text. The files' names and order make no difference. */
  texts: readonly string[];
}

export function ownLines(sources: Sources, given: ReadonlySet<string> = new Set()): OwnLines {
  const files = Object.values(sources)
    .map((text) => splitLines(text).flatMap(partsOfLine))
    .map((lines) => lines.filter((line) => !given.has(line)))
    .filter((lines) => lines.length > 0);
  return { lines: new Set(files.flat()), texts: files.map((lines) => lines.join("\n")).sort() };
}

export function isComment(line: string): boolean {
  return line.startsWith(COMMENT_START);
}

/** Where an answer has these lines. Blank lines and lone brackets do not break a range. */
export function placesOfLines(sources: Sources, wanted: ReadonlySet<string>): SharedLines {
  return Object.entries(sources).flatMap(([path, text]): SharedLines => {
    const ranges: LineRange[] = [];
    let open: LineRange | undefined;
    for (const [index, line] of splitLines(text).entries()) {
      const parts = partsOfLine(line);
      if (parts.length === 0) continue;
      if (!parts.some((part) => wanted.has(part))) open = undefined;
      else if (open) open[1] = index + 1;
      else {
        open = [index + 1, index + 1];
        ranges.push(open);
      }
    }
    return ranges.length > 0 ? [[path, ranges]] : [];
  });
}

/** A `//` in a string is taken for a comment too. That does no harm, as it is so in both answers. */
function partsOfLine(line: string): string[] {
  const commentAt = COMMENT_LINE.test(line) ? 0 : line.indexOf(COMMENT_START);
  const parts = commentAt < 0 ? [line] : [line.slice(0, commentAt), COMMENT_START + line.slice(commentAt)];
  return parts.map((part) => part.replace(/[\s;]/g, "")).filter((part) => HAS_WORDS.test(part));
}
