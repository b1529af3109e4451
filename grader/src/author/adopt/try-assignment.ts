import { copyFileSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import { loadExercise } from "../../host/course/load-exercise.js";
import { readSettings, SETTINGS_FILE } from "../../host/course/read-settings.js";
import { type Exercise, editableFiles } from "../../model/course.js";
import { CourseError, InputError } from "../../model/errors.js";
import type { TextFiles } from "../../model/text-files.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { writeWhole } from "../../system/files.js";
import { makeTemporaryFolder } from "../../system/temporary-folder.js";
import * as say from "../../wording/adopt.js";
import type { Files } from "./exercise-files.js";
import { proposeStructure } from "./propose-structure.js";
import { rubricText } from "./rubric-text.js";
import { type Trial, tryTests } from "./try-tests.js";

/** Seconds for one test, tried in turn while the solution is too near the last. */
const LONGER_LIMITS = [10, 40];
const DRAFT = { id: "draft", folder: "draft" };

export interface Trials {
  ofSolution: Trial;
  ofStarter: Trial;
  ofEmptyFiles: Trial;
  /** Set if the usual one is too short. */
  timeLimit: number | undefined;
  proposals: string[];
  /** The starter, as the exercise reads it. */
  stub: TextFiles;
}

/** Runs the tests as the exercise would, before anything is written to the course. */
export async function tryAssignment(
  root: string,
  options: ExerciseDefinition,
  files: Files,
  solution: TextFiles,
  onSlow: (timeLimit: number) => void,
): Promise<Trials> {
  const { exercise, starter } = loadDraft(root, options, files);
  const { seed = 1 } = readSettings(root);

  let chosen = { exercise, trial: await tryTests(exercise, solution, seed) };
  for (const timeLimit of LONGER_LIMITS) {
    if (slowCount(chosen.trial) === 0) break;
    onSlow(timeLimit);
    const patient = { ...exercise, timeLimit };
    const trial = await tryTests(patient, solution, seed);
    if (slowCount(trial) < slowCount(chosen.trial)) chosen = { exercise: patient, trial };
  }
  const empty = new Map(editableFiles(exercise).map((path) => [path, ""]));
  return {
    ofSolution: chosen.trial,
    ofStarter: await tryTests(chosen.exercise, starter, seed),
    ofEmptyFiles: await tryTests(exercise, empty, seed),
    timeLimit: chosen.exercise === exercise ? undefined : chosen.exercise.timeLimit,
    proposals: proposeStructure(exercise, solution, starter),
    stub: starter,
  };
}

function slowCount({ tests }: Trial): number {
  return tests.filter(({ needsMoreTime }) => needsMoreTime).length;
}

function loadDraft(
  root: string,
  options: ExerciseDefinition,
  files: Files,
): { exercise: Exercise; starter: TextFiles } {
  const draftRoot = makeTemporaryFolder("adopt");
  const directory = join(draftRoot, "exercises", DRAFT.folder);
  try {
    const anyCheck = { title: DRAFT.id, file: "", testCount: 1, isFree: false };
    for (const [path, content] of files) writeWhole(join(directory, path), content);
    writeWhole(join(directory, "exercise.ts"), rubricText(options, [anyCheck]));
    if (existsSync(join(root, SETTINGS_FILE)))
      copyFileSync(join(root, SETTINGS_FILE), join(draftRoot, SETTINGS_FILE));
    const exercise = loadExercise(draftRoot, DRAFT);
    return { exercise, starter: readAnswerFiles(directory, exercise) };
  } catch (error) {
    if (!(error instanceof CourseError)) throw error;
    const [, placeAndProblem = error.message] = error.message.split(join(directory, "/"));
    throw new InputError(say.cannotBeAdopted(placeAndProblem));
  } finally {
    rmSync(draftRoot, { recursive: true, force: true });
  }
}
