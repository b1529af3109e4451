import type { Layer } from "../result/result.js";
import type { CheckSpec } from "../rubric/check.js";
import type { TextFiles } from "../shared/files.js";

export interface ExerciseName {
  /** `shapes` */
  id: string;
  /** `01-shapes` */
  folder: string;
}

/** A course as its folder and `typegrade.json` describe it. Reading it runs no rubric. */
export interface Course {
  root: string;
  title: string;
  seed: number;
  /** Every exercise in the folder. */
  exercises: readonly ExerciseName[];
  /** Those that count when none is named. */
  counted: readonly ExerciseName[];
}

export interface CourseCheck extends CheckSpec {
  id: string;
  layer: Layer;
}

/** A wrong version of the given code, which the student's own tests should catch. */
export interface Fault {
  about: string;
  /** All the given files, with the fault in them. */
  given: TextFiles;
}

export interface Exercise extends ExerciseName {
  title: string;
  directory: string;
  entry: string;
  /** Where submissions keep it, if not under its folder's name. */
  keptIn: string | undefined;
  exportsOptional: boolean;
  timeLimit: number;
  /** In the order structure, types, behaviour, with points scaled to the weights. */
  checks: readonly CourseCheck[];
  /** Hidden checks whose tests are not in this copy of the course. */
  withheld: readonly CourseCheck[];
  given: TextFiles;
  /** By the title of their check. */
  faults: ReadonlyMap<string, Fault>;
  /** Everything under `tests/` and `hidden/`. */
  testFiles: TextFiles;
  /** Of all that decides a mark. */
  hash: string;
}

export function isHiddenFile(path: string): boolean {
  return path.startsWith("hidden/");
}

/** A behaviour check that the course's tests decide, and not the student's own. */
export function isTestedByCourse({ layer, ownTests }: CourseCheck): boolean {
  return layer === "behaviour" && !ownTests;
}
