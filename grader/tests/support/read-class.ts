import { join } from "node:path";
import { findSubmissions } from "../../src/intake/find-submissions.js";
import { KnownExercises } from "../../src/intake/known-exercises.js";
import { recogniseDownload } from "../../src/lms/platforms.js";
import { reasonOf } from "../../src/model/submission.js";

/** Reads a class of answers to the pets exercise in this process, and marks nothing. Gives each one, or its reason. */
export async function readClass(path, course) {
  const pets = {
    id: "pets",
    folder: "01-pets",
    entry: "src/index.ts",
    given: new Map(),
    directory: join(course, "exercises", "01-pets"),
    checks: [],
  };
  const read = {};
  for (const found of await findSubmissions([path], new KnownExercises([pets], [pets]), recogniseDownload))
    read[found.id] = await found.read().catch(reasonOf);
  return read;
}

export const entryOf = (submission) =>
  submission.answers?.get("01-pets")?.files.get("src/index.ts") ?? submission;
