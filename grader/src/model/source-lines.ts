import type { Location } from "./location.js";

/** A line of code, cut where the pointer starts and where it ends. */
export interface PointedLine {
  before: string;
  pointed: string;
  after: string;
}

/** As the compiler counts lines, so that locations agree. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/);
}

/** Nothing for a file that is not the student's. */
export function linesOfFile(sources: Readonly<Record<string, string>>, file: string): string[] {
  return Object.hasOwn(sources, file) ? splitLines(sources[file] as string) : [];
}

/** With no column, it points at all the code on the line. With no length, at the word that starts there. */
export function pointAt(line: string, { column, length }: Pick<Location, "column" | "length">): PointedLine {
  const code = line.trimEnd();
  const start = column ? column - 1 : code.length - code.trimStart().length;
  const word = /^([\p{L}\p{N}_$#]+|.)?/u.exec(code.slice(start))?.[0] ?? "";
  const end = column ? start + (length ?? word.length) : code.length;
  return { before: line.slice(0, start), pointed: code.slice(start, end), after: code.slice(end) };
}
