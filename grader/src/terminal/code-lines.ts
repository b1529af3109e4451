import type { Location } from "../model/location.js";
import type { LineChange } from "../model/mend.js";
import { pointAt } from "../model/source-lines.js";
import * as say from "../wording/student.js";
import { colour, inert, terminalWidth } from "./text.js";
import { widthOf } from "./width.js";

const TAB = "    ";
const NUMBER_WIDTH = 5;
const GUTTER_WIDTH = NUMBER_WIDTH + " │ ".length;
/** Of a line that is too long, this much is shown from the pointer on. */
const LEAST_FROM_POINTER = 24;
const CHANGED_LINES_SHOWN = 8;

/** The student's line, and under it a pointer to the place. */
export function pointedLines(line: string, location: Location, label = ""): string[] {
  const { before, pointed, after } = pointAt(line, location);
  const { shown, indent } = fitted(before, pointed + after);
  const width = Math.min(widthOf(printable(pointed.slice(0, room()))), room() - indent);
  const pointer = "^".repeat(Math.max(1, width));
  const words = inert(label);
  const fitsAfter = indent + pointer.length + words.length < room() || words.length >= indent;
  const underline = fitsAfter
    ? " ".repeat(indent) + colour.red(`${pointer} ${words}`.trimEnd())
    : " ".repeat(indent - words.length - 1) + colour.red(`${words} ${pointer}`);
  return [gutter(location.line, "│") + shown, gutter("", "│") + underline];
}

/** The lines as a mend leaves them. `originalOf` gives a line as it is now. */
export function changedLines(
  changes: readonly LineChange[],
  originalOf: (change: LineChange) => string,
): string[] {
  const lines = changes.flatMap((change) => {
    const original = originalOf(change);
    if (change.becomes.length === 0)
      return [gutter(change.line, "-") + colour.red(fitted("", original).shown)];
    return change.becomes.map((text, index) => {
      const start = firstDifference(text, original);
      const { shown } = fitted(text.slice(0, start), text.slice(start));
      const number = index === 0 ? change.line : "";
      return text === original ? gutter(number, "│") + shown : gutter(number, "+") + colour.green(shown);
    });
  });
  const leftOut = lines.length - CHANGED_LINES_SHOWN;
  if (leftOut <= 1) return lines;
  return [...lines.slice(0, CHANGED_LINES_SHOWN), gutter("", "│") + say.linesLeftOut(leftOut)];
}

function firstDifference(text: string, other: string): number {
  let index = 0;
  while (index < text.length && text[index] === other[index]) index++;
  return index === text.length ? 0 : index;
}

function gutter(number: number | "", sign: string): string {
  return colour.dim(`${String(number).padStart(NUMBER_WIDTH)} ${sign} `);
}

function room(): number {
  return terminalWidth() - GUTTER_WIDTH;
}

/** A line that wrapped would leave the pointer behind, so a long one is cut. `indent` is where `rest` starts. */
function fitted(before: string, rest: string): { shown: string; indent: number } {
  const tail = printable(rest.slice(0, room() * 4));
  const roomBefore = room() - Math.min(widthOf(tail), LEAST_FROM_POINTER);
  const head = cutTo(roomBefore, printable(before.slice(-room() * 4)), "start");
  const indent = widthOf(head);
  // The two halves may form a CI log command that neither holds alone.
  return { shown: inert(head + cutTo(room() - indent, tail, "end")), indent };
}

function cutTo(width: number, text: string, side: "start" | "end"): string {
  if (widthOf(text) <= width) return text;
  const characters = [...text];
  while (widthOf(characters.join("")) >= width) {
    if (side === "start") characters.shift();
    else characters.pop();
  }
  return side === "start" ? `…${characters.join("")}` : `${characters.join("")}…`;
}

/** How wide a tab is depends on the terminal, so none is printed. Nor is a CI command, should a log wrap the line. */
function printable(text: string): string {
  return inert(text)
    .replaceAll("\t", TAB)
    .replace(/::(?=\w)/g, ": :");
}
