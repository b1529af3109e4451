import { existsSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Course, Exercise } from "../course/course.js";
import { selectExercises } from "../course/read-course.js";
import { withMarker } from "../marking/open-marker.js";
import { InputError, messageOf } from "../shared/errors.js";
import * as say from "../wording/platforms.js";
import type { Marked, Platform, Run } from "./platform.js";
import { pathInCheckout, readCheckout } from "./read-checkout.js";

export interface Choices {
  exercise: readonly string[];
  hidden?: boolean;
  seed?: number;
}

/** Leaves the platform either a mark or a failure, and throws the failure on. */
export async function autograde(
  platform: Platform,
  run: Run,
  choices: Choices,
  findCourse: () => Course,
): Promise<void> {
  try {
    for (const name of platform.files) rmSync(join(run.out, name), { force: true });
    if (!existsSync(run.submission)) throw new InputError(say.noSubmission(run.submission));
    const withHidden = choices.hidden ?? platform.keepsSecrets;
    platform.report(await mark(findCourse(), run.submission, { ...choices, hidden: withHidden }), run);
  } catch (error) {
    platform.reportFailure?.(messageOf(error), run);
    throw error;
  }
}

function mark(course: Course, path: string, { exercise, hidden, seed }: Choices): Promise<Marked> {
  const names = selectExercises(course, exercise);
  return withMarker(course.root, async (marker) => {
    if (!hidden) marker.withholdHidden(names);
    const exercises = names.map((name) => marker.exercise(name));
    const result = await marker.mark(await readCheckout(path, exercises), names, seed ?? course.seed);

    // GitHub places annotations by their path from the top of the workspace.
    const workspace = resolve(process.env.GITHUB_WORKSPACE ?? path);
    const top = relative(workspace, path).startsWith("..") ? path : workspace;
    const exerciseIn = (folder: string): Exercise =>
      exercises.find((each) => each.folder === folder) as Exercise;
    return {
      title: course.title,
      result,
      pathTo: ({ folder }, file) => pathInCheckout(top, path, exerciseIn(folder), file),
    };
  });
}
