import type { Results, SubmissionResult } from "../../result/result.js";
import { colour, inert, inertLine, wrapped } from "./text.js";

/** A row for each submission. Exercises go by number, so that twelve fit on a line. */
export function classTable({ course, submissions }: Results): string[] {
  const headings = course.exercises.map(({ folder }) => /^\d+/.exec(folder)?.[0] ?? folder);
  const width = Math.max("submission".length, ...submissions.map(({ id }) => inertLine(id).length));
  const row = (name: string, cells: readonly string[], last: string): string =>
    [
      name.padEnd(width),
      ...cells.map((cell, index) => cell.padStart(Math.max(3, headings[index]?.length ?? 0))),
      last.padStart(10),
    ].join(" ");

  const line = (submission: SubmissionResult): string => {
    const name = inertLine(submission.id);
    if (submission.status === "not-graded")
      return colour.yellow(
        row(
          name,
          headings.map(() => ""),
          "not graded",
        ),
      );
    const cells = submission.exercises.map(({ started, score }) => (started ? String(score) : "-"));
    return row(name, cells, `${submission.score}/${submission.maxScore}`);
  };
  return [
    colour.bold(row("submission", headings, "total")),
    ...submissions.map(line),
    "",
    ...wrapped(
      `${course.exercises.map(({ folder }) => folder).join(", ")}. A dash is not started, and counts 0.`,
    ).map(colour.dim),
    ...submissions.flatMap(remarks),
  ];
}

function remarks(submission: SubmissionResult): string[] {
  const messages =
    submission.status === "graded" ? submission.notices.map(({ message }) => message) : [submission.reason];
  return messages.flatMap((message) => wrapped(`${inertLine(submission.id)}: ${inert(message)}`));
}
