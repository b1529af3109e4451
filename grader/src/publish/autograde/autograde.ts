import { accessSync, constants, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { selectExercises } from "../../host/course/read-course.js";
import type { Marker } from "../../host/marking/marker.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { OneAtATime } from "../../host/sandbox/one-at-a-time.js";
import type { Course } from "../../model/course.js";
import { InputError, messageOf } from "../../model/errors.js";
import { type Damage, damageNotices, explainingDamage } from "../../student/handout-damage.js";
import type { Invocation } from "../../terminal/student-view.js";
import * as say from "../../wording/autograde.js";
import { filePlaces } from "./file-places.js";
import { readCheckout } from "./read-checkout.js";
import type { Marked, Run, Service } from "./service.js";

export interface Choices {
  exercise: readonly string[];
  hidden?: boolean;
  seed?: number;
}

interface FoundCourse {
  course: Course;
  invocation: Invocation;
}

/** Leaves the platform either a mark or a failure, and throws the failure on. */
export async function autograde(
  platform: Service,
  run: Run,
  choices: Choices,
  findCourse: () => FoundCourse,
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

function mark({ course, invocation }: FoundCourse, path: string, choices: Choices): Promise<Marked> {
  const names = selectExercises(course, choices.exercise);
  const markCheckout = async (marker: Marker, damage: Damage): Promise<Marked> => {
    if (!choices.hidden) marker.withholdHidden(names);
    const exercises = names.map((name) => marker.exercise(name));
    const submission = await readCheckout(path, exercises, course);
    const result = await marker.mark(submission, names, choices.seed ?? course.seed);
    return {
      title: course.title,
      result: { ...result, notices: [...damageNotices(course.root, damage, invocation), ...result.notices] },
      lacksGrader: exercises.every(({ project }) => project) && !existsSync(join(path, "grader", "bin")),
      pathTo: filePlaces(path, submission, exercises),
    };
  };
  return explainingDamage(course.root, names, invocation, (damage) =>
    withMarker(course.root, (marker) => markCheckout(marker, damage), new OneAtATime()),
  );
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
