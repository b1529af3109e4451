import type { Course, ExerciseName } from "../../model/course.js";
import type { CheckedExercise, Hint } from "../../report/hints.js";
import type { OwnRun } from "../course-copy.js";

/** Why an exercise could not be checked or run. */
export interface Problem {
  problem: string;
}

export interface WatchState {
  exercises: readonly ExerciseName[];
  /** By folder. */
  finished: Set<string>;
  /** Absent until the first unfinished exercise has been found. */
  current?: ExerciseName | undefined;
  /** The last verdict on the current exercise, or why there is none. */
  verdict?: CheckedExercise | Problem | undefined;
  isChecking: boolean;
  hint?: Hint | undefined;
  /** What came of running the file. It stands in place of the verdict until the next check. */
  run?: OwnRun | Problem | undefined;
  /** The chosen row, while the list is open. */
  cursor?: number | undefined;
}

export type Change = "status" | "verdict" | "hint" | "list" | "run";

/** Where watch mode is shown: a whole terminal, or plain text. */
export interface Display {
  /** Whether the list stays open to be chosen from. */
  readonly hasCursor: boolean;
  show(state: WatchState, change: Change): void;
  close(): void;
}

export function checkedOf({ verdict }: WatchState): CheckedExercise | undefined {
  return verdict && "result" in verdict ? verdict : undefined;
}

/** Those that count, and the one that the student named. */
export function exercisesToList(course: Course, named: ExerciseName | undefined): ExerciseName[] {
  return course.exercises.filter((each) => each.folder === named?.folder || course.counted.includes(each));
}

export function indexOfCurrent({ exercises, current }: WatchState): number {
  return exercises.findIndex(({ folder }) => folder === current?.folder);
}

/** The first unfinished exercise after the current one, going round to any that were skipped. */
export function nextOf(state: WatchState): ExerciseName | undefined {
  const { exercises, finished } = state;
  const at = indexOfCurrent(state);
  return [...exercises.slice(at + 1), ...exercises.slice(0, Math.max(at, 0))].find(
    ({ folder }) => !finished.has(folder),
  );
}
