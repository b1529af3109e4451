import { relative, sep } from "node:path";
import { type Command, Option } from "commander";
import { selectExercises } from "../host/course/read-course.js";
import { readRecord, recordedFolders } from "../host/handout/record.js";
import { withMarker } from "../host/marking/open-marker.js";
import type { Course, ExerciseName } from "../model/course.js";
import { InputError } from "../model/errors.js";
import type { Selection } from "../publish/handout/safeguards.js";
import * as say from "../wording/handout.js";
import { chooseCourse } from "./invocation.js";

// What `handout` and `bundle` have in common.

export interface SelectionOptions {
  exercise: string[];
  all?: true;
  allow?: string[];
}

const REFUSALS_TO_WRITE = ["EACCES", "EPERM", "EROFS", "ENOSPC", "ENOTDIR", "EEXIST"];

export function allOption(): Option {
  return new Option("--all", "every exercise that the course counts, whatever it had before").conflicts(
    "exercise",
  );
}

export function allowOption(): Option {
  return new Option(
    "--allow <file>",
    "include this file although it resembles a solution or hidden test",
  ).argParser((path: string, earlier: string[] = []) => [
    ...earlier,
    path.replaceAll("\\", "/").replace(/^\.\//, ""),
  ]);
}

/** Loads the chosen exercises for a command that copies them to `target`. `changes` says how an update differs. */
export async function withSelection(
  target: string,
  options: SelectionOptions,
  command: Command,
  use: (selection: Selection, changes: string[]) => Promise<void>,
): Promise<void> {
  const course = chooseCourse(command);
  const [top = ""] = relative(course.root, target).split(sep);
  if (["exercises", "solutions"].includes(top)) throw new InputError(say.insideTheCourse(target));
  const { names, changes } = chooseExercises(course, target, options);
  try {
    await withMarker(course.root, (marker) => {
      const exercises = names.map((name) => marker.exercise(name));
      return use({ course, marker, exercises, allowed: options.allow ?? [] }, changes);
    });
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw REFUSALS_TO_WRITE.includes(code) ? new InputError(say.cannotWrite(target, message)) : error;
  }
}

/** An update keeps its exercises unless told otherwise, so that none is released early by accident. */
function chooseExercises(
  course: Course,
  target: string,
  options: SelectionOptions,
): { names: readonly ExerciseName[]; changes: string[] } {
  const asked = selectExercises(course, options.exercise);
  const record = readRecord(target);
  if (!record) return { names: asked, changes: [] };

  const before = recordedFolders(record);
  const added = without(foldersOf(asked), before);
  if (options.all || options.exercise.length > 0) {
    const removed = without(before, foldersOf(asked));
    return { names: asked, changes: say.exercisesChanged(added, removed) };
  }
  const gone = without(before, foldersOf(course.exercises));
  if (gone.length > 0) throw new InputError(say.exercisesAreGone(target, gone));
  const names = course.exercises.filter(({ folder }) => before.includes(folder));
  return { names, changes: added.length > 0 ? [say.notIncluded(added)] : [] };
}

function foldersOf(names: readonly ExerciseName[]): string[] {
  return names.map(({ folder }) => folder);
}

function without(folders: readonly string[], others: readonly string[]): string[] {
  return folders.filter((folder) => !others.includes(folder));
}
