import { rmSync } from "node:fs";
import { join } from "node:path";
import type { LoadedExercise } from "../../engine/rubric/check.js";
import { loadExercise } from "../../host/course/load-exercise.js";
import type { Marker } from "../../host/marking/marker.js";
import type { Course, Exercise } from "../../model/course.js";
import { InputError, messageOf } from "../../model/errors.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { writeWhole } from "../../system/files.js";
import { makeTemporaryFolder } from "../../system/temporary-folder.js";
import * as say from "../../wording/handout.js";
import type { FileSet } from "./file-set.js";
import { findLeaks, hiddenTestsOf, solutionsOf } from "./leaks.js";

/** The exercises that are being copied out of a course. */
export interface Selection {
  course: Course;
  exercises: readonly Exercise[];
  marker: Marker;
  /** Paths from the course's root that go out although they resemble a secret. */
  allowed: readonly string[];
}

/** For files that students can read. A teacher who tries an exercise leaves the answer in its stub. */
export async function refuseSecrets(
  files: FileSet,
  selection: Selection,
  withHidden: boolean,
): Promise<void> {
  const { course, exercises, marker, allowed } = selection;
  const answers = new Map(
    exercises.map((exercise) => [exercise.folder, { files: readAnswerFiles(exercise.directory, exercise) }]),
  );
  const marks = await marker.mark({ id: "stubs", answers, notices: [] }, exercises, course.seed);
  const workedOn = marks.exercises.filter(({ score }) => score > 0);
  if (workedOn.length > 0) throw new InputError(say.stubsEarnPoints(workedOn));

  const secrets = exercises.flatMap((exercise) => [
    ...solutionsOf(exercise, course.root),
    ...(withHidden ? [] : hiddenTestsOf(exercise)),
  ]);
  const leaks = findLeaks(files, secrets).filter(({ path }) => !allowed.includes(path));
  if (leaks.length > 0) throw new InputError(say.leaksFound(leaks));
}

/** A rubric can read files that were not copied. Better to learn that now than from a student. */
export function refuseBrokenCopy(files: FileSet, exercises: readonly Exercise[]): LoadedExercise[] {
  const root = makeTemporaryFolder("copy");
  try {
    for (const [path, content] of files) writeWhole(join(root, path), content);
    return exercises.map((exercise) => loadExercise(root, exercise));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(say.copyDoesNotLoad(messageOf(error).replaceAll(root, ".")));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
