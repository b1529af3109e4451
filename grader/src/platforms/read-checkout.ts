import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { Exercise } from "../course/course.js";
import { InputError } from "../shared/errors.js";
import { findSubmissions } from "../submission/find-submissions.js";
import { NothingFound, reasonOf, type Submission } from "../submission/submission.js";
import * as say from "../wording/platforms.js";

/**
 * Finds the work as `grade` would. Where there is none to mark, the student can mend that and hand in
 * again, so the platform gets an empty submission that carries the reason.
 */
export async function readCheckout(path: string, exercises: readonly Exercise[]): Promise<Submission> {
  const readable: Submission[] = [];
  const reasons: string[] = [];
  // Work inside one folder, beside others such as docs/, can look like a class.
  const members = await findSubmissions([path], exercises).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return [];
  });
  for (const found of members) {
    try {
      readable.push(await found.read());
    } catch (error) {
      if (!(error instanceof NothingFound)) reasons.push(reasonOf(error));
    }
  }

  const [only, ...others] = readable;
  if (only && others.length === 0)
    return { ...only, notices: [...only.notices, ...reasons.map((message) => ({ message }))] };
  const reason = only
    ? say.severalAnswers(readable.map(({ id }) => id))
    : (reasons[0] ?? say.noWork(exercises));
  return { id: "nothing", answers: new Map(), notices: [{ message: say.nothingMarked(reason) }] };
}

/** Where a file lies, from `top`. A layout that is not known here is named as the handout has it. */
export function pathInCheckout(top: string, submission: string, exercise: Exercise, file: string): string {
  const usual = `exercises/${exercise.folder}`;
  const place = [usual, exercise.folder, exercise.keptIn ?? "."].find((each) =>
    existsSync(join(submission, each, file)),
  );
  return relative(top, join(submission, place ?? usual, file)).replaceAll(sep, "/");
}
