import { accessSync, constants, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Course } from "../course/course.js";
import { selectExercises } from "../course/read-course.js";
import type { Marker } from "../marking/marker.js";
import { withMarker } from "../marking/open-marker.js";
import { InputError, messageOf } from "../shared/errors.js";
import * as say from "../wording/platforms.js";
import { filePlaces } from "./file-places.js";
import { OneAtATime } from "./one-at-a-time.js";
import type { Marked, Platform, Run } from "./platform.js";
import { readCheckout } from "./read-checkout.js";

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
  clearEarlierResults(platform, run.out);
  try {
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
  const markCheckout = async (marker: Marker): Promise<Marked> => {
    if (!hidden) marker.withholdHidden(names);
    const exercises = names.map((name) => marker.exercise(name));
    const submission = await readCheckout(path, exercises);
    return {
      title: course.title,
      result: await marker.mark(submission, names, seed ?? course.seed),
      pathTo: filePlaces(path, submission, exercises),
    };
  };
  return withMarker(course.root, markCheckout, new OneAtATime());
}

function clearEarlierResults({ files }: Platform, out: string): void {
  try {
    for (const name of files) {
      mkdirSync(out, { recursive: true });
      accessSync(out, constants.W_OK);
      rmSync(join(out, name), { force: true });
    }
  } catch (error) {
    throw new InputError(say.cannotWriteResults(out, messageOf(error)));
  }
}
