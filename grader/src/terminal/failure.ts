import type { CheckResult } from "../model/check-result.js";
import type { Location } from "../model/location.js";
import type { Notice } from "../model/notice.js";
import * as say from "../wording/student.js";
import { colour, inert, inertLine, terminalWidth, wrapped } from "./text.js";

const LABEL_WIDTH = 10;
const LINES_PER_VALUE = 16;

/** Turns a location into a path that the reader can open. */
export type PlaceName = (location: Location) => string;

/** Where, what, and what to try. `waiting` is how many checks are skipped behind this one. */
export function failureLines(check: CheckResult, waiting: number, placeName: PlaceName): string[] {
  const title = `${check.title}${check.hidden ? ` ${say.HIDDEN_TAG}` : ""}`;
  const place = check.location ? inertLine(placeName(check.location)) : "";
  const gap = terminalWidth() - title.length - place.length - 2;
  const heading = `${colour.red("✗")} ${colour.bold(title)}`;
  const { test } = check;
  return [
    ...(gap >= 2
      ? [(heading + " ".repeat(gap) + colour.cyan(place)).trimEnd()]
      : [heading, `  ${colour.cyan(place)}`]),
    ...wrapped(inert(check.message ?? ""), "  "),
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

export function noticeLines({ message, location }: Notice, placeName: PlaceName): string[] {
  return wrapped(inert(say.note(message, location && placeName(location)))).map(colour.yellow);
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
