import type { Comment } from "../../model/final-mark.js";
import type { SubmissionResult } from "../../model/result.js";
import { linesOfFile } from "../../model/source-lines.js";
import type { Decision } from "./decision.js";

/** The comment of a decision, at its line if exactly one of the student's files fits and has that line. */
export function placeComment(
  { subject, comment }: Decision,
  submission: SubmissionResult | undefined,
): Comment | undefined {
  if (!comment) return undefined;
  const { text, file: typed, line = 1 } = comment;
  const unplaced = { text, exercise: subject.exercise, check: subject.check };
  if (typed === undefined && comment.line === undefined) return unplaced;

  const ending =
    typed === undefined ? "" : `/${typed.replaceAll("\\", "/").replace(/^\.?\//, "")}`.toLowerCase();
  const files = (submission?.exercises ?? [])
    .filter(({ id }) => subject.exercise === undefined || id === subject.exercise)
    .flatMap(({ id, folder, sources }) => Object.keys(sources).map((file) => ({ id, folder, file, sources })))
    .filter(({ folder, file }) => `/exercises/${folder}/${file}`.toLowerCase().endsWith(ending));
  const exact = files.filter(({ file }) => file === typed);
  const [found, other] = exact.length > 0 ? exact : files;
  if (!found || other || line > linesOfFile(found.sources, found.file).length) return unplaced;
  return { ...unplaced, exercise: found.id, location: { file: found.file, line } };
}
