import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Course, ExerciseName } from "../../model/course.js";
import { markingSettingsOf } from "../../model/course-settings.js";
import { CourseError, InputError, messageOf } from "../../model/errors.js";
import { nearest } from "../../model/nearest.js";
import * as say from "../../wording/course.js";
import { handoutFolders } from "../handout/record.js";
import { readSettings, SETTINGS_FILE } from "./read-settings.js";

/** The nearest folder, from `start` upwards, that holds a course. */
export function findCourseRoot(start: string): string | undefined {
  if (exercisesIn(start).length > 0) return start;
  return dirname(start) === start ? undefined : findCourseRoot(dirname(start));
}

export function readCourse(root: string): Course {
  const exercises = exercisesIn(root);
  if (exercises.length === 0) {
    throw new InputError(say.noCourse(root));
  }
  const twin = exercises.find(({ id }, index) => exercises.findIndex((other) => other.id === id) !== index);
  if (twin) throw new CourseError(join(root, "exercises"), say.sameId(twin.id));

  const file = join(root, SETTINGS_FILE);
  const settings = readSettings(root);
  const { title = basename(root), seed = 1, exercises: names, extras = [] } = settings;
  try {
    const counted = names ? pick(exercises, names.map(String)) : withoutExtras(exercises, extras);
    return { root, title, seed, markingSettings: markingSettingsOf(settings), exercises, counted };
  } catch (error) {
    throw new CourseError(file, messageOf(error));
  }
}

/** An extra whose folder has been removed is no mistake. One that is misspelt would count unnoticed. */
function withoutExtras(exercises: readonly ExerciseName[], extras: readonly string[]): ExerciseName[] {
  const isExtra = ({ id, folder }: ExerciseName): boolean => extras.includes(id) || extras.includes(folder);
  const counted = exercises.filter((exercise) => !isExtra(exercise));
  const ids = counted.map(({ id }) => id);
  for (const extra of extras) {
    const isPresent = exercises.some(({ id, folder }) => extra === id || extra === folder);
    const meant = isPresent ? undefined : nearest(extra, ids);
    if (meant) throw new InputError(say.noSuchExercise(extra, meant, ids));
  }
  return counted.length > 0 ? counted : [...exercises];
}

/** By id, folder or number, in the course's order. With no names, those that count. */
export function selectExercises(course: Course, names: readonly string[]): readonly ExerciseName[] {
  return names.length === 0 ? course.counted : pick(course.exercises, names);
}

function pick(exercises: readonly ExerciseName[], names: readonly string[]): ExerciseName[] {
  const chosen = names.map((typed) => {
    // Tab completion gives `exercises/01-shapes/`.
    const name = basename(typed).toLowerCase();
    const found = exercises.find(
      ({ id, folder }) =>
        [id.toLowerCase(), folder.toLowerCase()].includes(name) ||
        (/^\d+$/.test(name) && Number(name) === Number.parseInt(folder, 10)),
    );
    if (found) return found;
    const ids = exercises.map(({ id }) => id);
    throw new InputError(say.noSuchExercise(typed, likelyId(name, ids), ids));
  });
  return exercises.filter((exercise) => chosen.includes(exercise));
}

/** A slip of the whole id, then a part of it, then a slip of one of its words. */
function likelyId(typed: string, ids: readonly string[]): string | undefined {
  const bare = typed.replace(/^\d+-/, "");
  return (
    nearest(bare, ids) ??
    ids.find((id) => bare.length > 2 && (id.includes(bare) || bare.includes(id))) ??
    ids.find((id) => bare.length > 3 && nearest(bare, id.split("-")))
  );
}

/** A handout knows its own exercises, even if a folder was copied or a rubric deleted. */
function exercisesIn(root: string): ExerciseName[] {
  const numberOf = (folder: string): number => Number.parseInt(folder, 10) || 0;
  return (handoutFolders(root) ?? foldersWithRubrics(join(root, "exercises")))
    .sort()
    .sort((a, b) => numberOf(a) - numberOf(b))
    .map(exerciseNameOf);
}

function foldersWithRubrics(parent: string): string[] {
  try {
    return readdirSync(parent).filter((name) => existsSync(join(parent, name, "exercise.ts")));
  } catch {
    return [];
  }
}

export function exerciseNameOf(folder: string): ExerciseName {
  return { id: folder.replace(/^\d+-/, ""), folder };
}
