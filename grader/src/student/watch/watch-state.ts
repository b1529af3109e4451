import type { ExerciseName } from "../../model/course.js";
import type { Attempt } from "../course-copy.js";
import type { Hint } from "../hints.js";

export interface WatchState {
  exercises: readonly ExerciseName[];
  /** By folder. */
  finished: Set<string>;
  /** Absent until the first unfinished exercise has been found. */
  current?: ExerciseName | undefined;
  /** The last verdict on the current exercise, or why there is none. */
  verdict?: Attempt | { problem: string } | undefined;
  isChecking: boolean;
  hint?: Hint | undefined;
  /** The chosen row, while the list is open. */
  cursor?: number | undefined;
}

export type Change = "status" | "verdict" | "hint" | "list";

/** Where watch mode is shown: a whole terminal, or plain text. */
export interface Display {
  /** Whether the list stays open to be chosen from. */
  readonly hasCursor: boolean;
  show(state: WatchState, change: Change): void;
  close(): void;
}

export function attemptOf({ verdict }: WatchState): Attempt | undefined {
  return verdict && "result" in verdict ? verdict : undefined;
}

/** The first unfinished exercise after the current one, going round to any that were skipped. */
export function nextOf({ exercises, finished, current }: WatchState): ExerciseName | undefined {
  const at = current ? exercises.indexOf(current) : -1;
  return [...exercises.slice(at + 1), ...exercises.slice(0, Math.max(at, 0))].find(
    ({ folder }) => !finished.has(folder),
  );
}
