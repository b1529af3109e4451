import type { ExerciseName } from "../../model/course.js";
import type { Notice } from "../../model/notice.js";
import type { ExercisePlace } from "../../model/submission.js";
import type { Folder } from "../tree/tree.js";
import type { Position } from "./in-place.js";
import type { LooseFiles } from "./loose.js";

/** A folder that git has been used in. */
export interface Clone {
  folder: Folder;
  path: string;
}

/** A folder that is laid out as an exercise's own is. */
export interface ExerciseFolder {
  exercise: ExercisePlace;
  folder: Folder;
  path: string;
  position: Position;
  /** The exercise that its name, or that of a folder around it, speaks of. */
  hint: ExerciseName | undefined;
}

/** Every place in a submission that could hold an answer. No source has been read yet. */
export class Findings {
  readonly inPlace: ExerciseFolder[] = [];
  /** `isAside` if they lie beside work that is in its place. */
  readonly loose: (LooseFiles & { isAside: boolean })[] = [];
  /** Source files beside the exercises' folders, or beside an exercise's source. */
  readonly strays: LooseFiles[] = [];
  /** Source files in side folders and archives that speak of no exercise. They are never taken for the answer. */
  readonly remote: LooseFiles[] = [];
  /** The paths of the folders that hold exercises' folders. */
  readonly homes: string[] = [];
  readonly documents: string[] = [];
  readonly clones: Clone[] = [];
  /** True if it has a folder of any exercise of the course. */
  isCourseWork = false;
  /** Why a folder or archive that should hold work could not be looked into. */
  readonly closed: string[] = [];
  /** The same, for those that only might. */
  readonly closedAside: string[] = [];
  readonly notices: Notice[] = [];

  get placeCount(): number {
    return this.inPlace.length + this.loose.length + this.strays.length;
  }
}
