import type { CheckResult } from "../model/check-result.js";
import type { ExerciseResult } from "../model/exercise-result.js";
import type { Location } from "../model/location.js";
import type { Mend } from "../model/mend.js";
import type { Notice } from "../model/notice.js";
import { linesOfFile } from "../model/source-lines.js";
import * as say from "../wording/student.js";
import { changedLines, pointedLines } from "./code-lines.js";
import { colour, inert, inertLine, terminalWidth, wrapped } from "./text.js";
import { widthOf } from "./width.js";

const LABEL_WIDTH = 10;
const LINES_PER_VALUE = 16;

/** Turns a location into a path that the reader can open. */
export type PlaceName = (location: Location) => string;

type Sources = ExerciseResult["sources"];

/** Where, what, and what to try. `waiting` is how many checks are skipped behind this one. */
export function failureLines(
  check: CheckResult,
  waiting: number,
  placeName: PlaceName,
  sources: Sources = {},
): string[] {
  return [...headingLines(check, placeName), ...explanationLines(check, waiting, sources)];
}

function headingLines({ heading, title, hidden, location }: CheckResult, placeName: PlaceName): string[] {
  const words = inertLine(`${heading ?? title}${hidden ? ` ${say.HIDDEN_TAG}` : ""}`);
  const place = location ? inertLine(placeName(location)) : "";
  const gap = terminalWidth() - widthOf(`✗ ${words}${place}`);
  const start = `${colour.red("✗")} ${colour.bold(words)}`;
  if (!place) return [start];
  return gap >= 2 ? [start + " ".repeat(gap) + colour.cyan(place)] : [start, `  ${colour.cyan(place)}`];
}

/** All that stands under the heading. */
export function explanationLines(check: CheckResult, waiting: number, sources: Sources): string[] {
  const { test, location, mend } = check;
  const code = location && lineAt(location, sources);
  return [
    ...(location && code !== undefined ? pointedLines(code, location, mend?.label) : []),
    ...wrapped(inert(check.message ?? ""), "  "),
    ...(mend ? mendLines(mend, sources) : []),
    ...labelled(say.LABELS.test, [test?.title, test?.code].filter(Boolean).join("\n")),
    ...labelled(say.LABELS.expected, check.expected, colour.green),
    ...labelled(say.LABELS.received, check.received, colour.red),
    ...labelled(
      say.LABELS.detail,
      check.detail &&
        wrapped(check.detail, " ".repeat(4 + LABEL_WIDTH))
          .map((line) => line.trim())
          .join("\n"),
      colour.dim,
    ),
    ...labelled(say.LABELS.output, check.output?.trimEnd()),
    ...(check.hint ? wrapped(say.hint(check.hint), "  ") : []),
    ...(waiting > 0 ? [`  ${colour.dim(say.waiting(waiting))}`] : []),
  ];
}

function mendLines(mend: Mend, sources: Sources): string[] {
  const further = (mend.furtherSlips ?? []).map(({ message, location }) =>
    say.furtherSlip(`${location.file}:${location.line}`, message),
  );
  return [
    ...further.flatMap((text) => wrapped(inert(text), "  ")),
    `  ${say.CHANGE_TO}`,
    ...changedLines(mend.changes, (change) => lineAt(change, sources) ?? ""),
    ...(mend.tried > 0 ? wrapped(say.withThat(mend), "  ") : []),
  ];
}

function lineAt({ file, line }: Location, sources: Sources): string | undefined {
  return linesOfFile(sources, file)[line - 1];
}

/** A notice for the teacher is about a failure, whose line has been shown already. */
export function noticeLines(
  { message, location, doubt }: Notice,
  placeName: PlaceName,
  sources: Sources = {},
): string[] {
  const code = location && !doubt ? lineAt(location, sources) : undefined;
  return [
    ...wrapped(inert(say.note(message, location && placeName(location)))).map(colour.yellow),
    ...(location && code !== undefined ? pointedLines(code, location) : []),
  ];
}

function labelled(
  label: string,
  value: string | undefined,
  paint = (text: string): string => text,
): string[] {
  if (!value) return [];
  const lines = inert(value).split("\n");
  const shown = lines.length > LINES_PER_VALUE * 2 ? cut(lines) : lines;
  return shown.map(
    (line, index) => `    ${colour.dim((index === 0 ? label : "").padEnd(LABEL_WIDTH))}${paint(line)}`,
  );
}

function cut(lines: readonly string[]): string[] {
  const left = lines.length - LINES_PER_VALUE * 2;
  return [...lines.slice(0, LINES_PER_VALUE), say.linesLeftOut(left), ...lines.slice(-LINES_PER_VALUE)];
}
