import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Marker } from "../host/marking/marker.js";
import type { Course, ExerciseName } from "../model/course.js";
import { InputError } from "../model/errors.js";
import type { TextFiles } from "../model/text-files.js";
import { readAnswerFiles } from "../system/answer-files.js";
import { writeWhole } from "../system/files.js";
import { STUB_SUFFIX, stubsFolder } from "../system/stubs.js";
import * as say from "../wording/new-exercise.js";

/** Copies the stubs to where `reset` finds them. Work that earns points is no stub, and is refused. */
export async function keepStubs(
  course: Course,
  names: readonly ExerciseName[],
  marker: Marker,
): Promise<void> {
  const answers = new Map(
    names.map((name) => {
      const exercise = marker.exercise(name);
      return [name.folder, { files: readAnswerFiles(exercise.directory, exercise) }];
    }),
  );
  const { exercises } = await marker.mark({ id: "stubs", answers, notices: [] }, names, course.seed);
  const worked = exercises.find(({ score }) => score > 0);
  if (worked) {
    throw new InputError(say.stubEarnsPoints(worked.folder, worked.score));
  }
  for (const [folder, { files }] of answers) keepStub(course.root, folder, files);
}

export function keepStub(courseRoot: string, folder: string, files: TextFiles): void {
  const base = stubsFolder(courseRoot, folder);
  rmSync(base, { recursive: true, force: true });
  for (const [path, text] of files) writeWhole(join(base, path + STUB_SUFFIX), text);
}
