import type stringWidth from "string-width";
import type wrapAnsi from "wrap-ansi";

// Loading string-width takes a twentieth of a cold `test`, and wrap-ansi loads it too. So both are
// required at first need, and text whose characters are each one column wide does without them.

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with one
const COLOUR_CODE = /\x1b\[\d+m/g;
/** ASCII, accented Latin letters, and the signs that our own text uses. */
const ONE_COLUMN_EACH = /^[ -~\u00c0-\u024f·…—–‘’“”✓✗→←↑↓│█]*$/;

/** How many columns of a terminal the text takes. Colour codes take none, and a Chinese character two. */
export function widthOf(text: string): number {
  const visible = text.replace(COLOUR_CODE, "");
  if (ONE_COLUMN_EACH.test(visible)) return visible.length;
  const measure: typeof stringWidth = require("string-width").default;
  return measure(visible);
}

export function padEnd(text: string, width: number): string {
  return text + padding(text, width);
}

export function padStart(text: string, width: number): string {
  return padding(text, width) + text;
}

function padding(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - widthOf(text)));
}

/** Plain text in exactly `width` columns. It is cut in the middle, since names that are alike differ at an end. */
export function fitted(text: string, width: number): string {
  if (widthOf(text) <= width) return padEnd(text, width);
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const room = width - 1;
  const start = asManyAsFit(letters, Math.ceil(room / 2)).join("");
  const end = asManyAsFit(letters.toReversed(), room - widthOf(start)).toReversed();
  return padEnd(`${start}…${end.join("")}`, width);
}

function asManyAsFit(letters: readonly string[], room: number): string[] {
  let used = 0;
  const firstLeftOut = letters.findIndex((letter) => {
    used += widthOf(letter);
    return used > room;
  });
  return firstLeftOut === -1 ? [...letters] : letters.slice(0, firstLeftOut);
}

/** Cuts a line into rows wherever it reaches the edge. Each row opens and closes its own colours. */
export function rowsOf(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line];
  const wrap: typeof wrapAnsi = require("wrap-ansi").default;
  return wrap(line, width, { hard: true, wordWrap: false, trim: false }).split("\n");
}
