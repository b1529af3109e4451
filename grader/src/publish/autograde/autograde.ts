import { accessSync, constants, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { selectExercises } from "../../host/course/read-course.js";
import type { Marker } from "../../host/marking/marker.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { OneAtATime } from "../../host/sandbox/one-at-a-time.js";
import type { Course } from "../../model/course.js";
import { InputError, messageOf } from "../../model/errors.js";
import * as say from "../../wording/autograde.js";
import { filePlaces } from "./file-places.js";
import { readCheckout } from "./read-checkout.js";
import type { Marked, Run, Service } from "./service.js";

export interface Choices {
  exercise: readonly string[];
  hidden?: boolean;
  seed?: number;
}

/** Leaves the platform either a mark or a failure, and throws the failure on. */
export async function autograde(
  platform: Service,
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
    const submission = await readCheckout(path, exercises, course);
    return {
      title: course.title,
      result: await marker.mark(submission, names, seed ?? course.seed),
      pathTo: filePlaces(path, submission, exercises),
    };
  };
  return withMarker(course.root, markCheckout, new OneAtATime());
}

function clearEarlierResults({ files }: Service, out: string): void {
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
