import { rmSync } from "node:fs";
import { join } from "node:path";
import { readAnswerFiles } from "../course/answer-files.js";
import type { Course, ExerciseName } from "../course/course.js";
import { STUB_SUFFIX, stubsFolder } from "../course/stubs.js";
import type { Marker } from "../marking/marker.js";
import { InputError } from "../shared/errors.js";
import { writeWhole } from "../shared/files.js";

/** Copies the stubs to where `reset` finds them. Work that earns points is no stub, and is refused. */
export async function keepStubs(
  course: Course,
  names: readonly ExerciseName[],
  marker: Marker,
): Promise<void> {
  const answers = new Map(
    names.map((name) => {
      const { directory, entry } = marker.exercise(name);
      return [name.folder, { files: readAnswerFiles(directory, entry) }];
    }),
  );
  const { exercises } = await marker.mark({ id: "stubs", answers, notices: [] }, names, course.seed);
  const worked = exercises.find(({ score }) => score > 0);
  if (worked) {
    throw new InputError(
      `exercises/${worked.folder} earns ${worked.score} points, and a stub must get 0. Nothing was copied.\nPut the stub back, or name only the other exercises.`,
    );
  }
  for (const [folder, { files }] of answers) {
    const base = stubsFolder(course.root, folder);
    rmSync(base, { recursive: true, force: true });
    for (const [path, text] of files) writeWhole(join(base, path + STUB_SUFFIX), text);
  }
}
