import picocolors from "picocolors";
import { wrapParagraph } from "./wrap.js";

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const isForced = Boolean(FORCE_COLOR) && FORCE_COLOR !== "0";

export const colour = picocolors.createColors(
  !NO_COLOR && (isForced || (process.stdout.isTTY === true && TERM !== "dumb")),
);

export function terminalWidth(): number {
  return Math.max(40, Math.min(process.stdout.columns || 80, 100));
}

/** Students' text stays text: it cannot move the cursor, reorder a line or be a CI log command. */
export function inert(text: string): string {
  return text
    .replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    })
    .replace(/(^|\s)::/g, "$1: :")
    .replace(/##(?=\[|vso\[)/g, "# #");
}

/** As `inert`, and on one line. */
export function inertLine(text: string): string {
  return inert(text).replace(/[\n\t]/g, " ");
}

/** Breaks prose between words. */
export function wrapped(text: string, indent = ""): string[] {
  const room = terminalWidth() - indent.length;
  const lines = text.split("\n").flatMap((paragraph) => wrapParagraph(paragraph, room));
  return lines.map((line) => indent + line);
}

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}
