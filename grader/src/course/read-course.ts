import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CourseError, InputError, messageOf } from "../shared/errors.js";
import { readText } from "../shared/files.js";
import { nearest } from "../shared/nearest.js";
import type { Course, ExerciseName } from "./course.js";

const SETTINGS_FILE = "typegrade.json";
const SETTINGS_VERSION = 1;

interface Settings {
  formatVersion?: number;
  title?: string;
  seed?: number;
  exercises?: (string | number)[];
}

/** The nearest folder, from `start` upwards, that holds a course. */
export function findCourseRoot(start: string): string | undefined {
  if (exercisesIn(start).length > 0) return start;
  return dirname(start) === start ? undefined : findCourseRoot(dirname(start));
}

export function readCourse(root: string): Course {
  const exercises = exercisesIn(root);
  if (exercises.length === 0) {
    throw new InputError(
      `There is no course in ${root}\nLooked for exercises/<NN-id>/exercise.ts. Give --course the folder that holds exercises/.`,
    );
  }
  const twin = exercises.find(({ id }, index) => exercises.findIndex((other) => other.id === id) !== index);
  if (twin)
    throw new CourseError(join(root, "exercises"), `Two exercises have the id "${twin.id}". Rename one.`);

  const file = join(root, SETTINGS_FILE);
  const { title = basename(root), seed = 1, exercises: names } = readSettings(file);
  try {
    return { root, title, seed, exercises, counted: names ? pick(exercises, names.map(String)) : exercises };
  } catch (error) {
    throw new CourseError(file, messageOf(error));
  }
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
    const bare = name.replace(/^\d+-/, "");
    const guess =
      nearest(bare, ids) ??
      ids.find((id) => bare.length > 2 && (id.includes(bare) || bare.includes(id))) ??
      ids.find((id) => bare.length > 3 && nearest(bare, id.split("-")));
    throw new InputError(
      `There is no exercise called "${typed}".${guess ? ` Did you mean ${guess}?` : ""}\nThe exercises are: ${ids.join(", ")}.`,
    );
  });
  return exercises.filter((exercise) => chosen.includes(exercise));
}

function exercisesIn(root: string): ExerciseName[] {
  const folder = join(root, "exercises");
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return [];
  }
  return names
    .filter((name) => existsSync(join(folder, name, "exercise.ts")))
    .sort()
    .sort((a, b) => (Number.parseInt(a, 10) || 0) - (Number.parseInt(b, 10) || 0))
    .map(exerciseNameOf);
}

export function exerciseNameOf(folder: string): ExerciseName {
  return { id: folder.replace(/^\d+-/, ""), folder };
}

function readSettings(file: string): Settings {
  if (!existsSync(file)) return {};
  let settings: Settings;
  try {
    settings = JSON.parse(readText(file));
  } catch (error) {
    throw new CourseError(file, `It is not valid JSON: ${messageOf(error)}`);
  }
  const problem = settingsProblem(settings);
  if (problem) throw new CourseError(file, problem);
  return settings;
}

function settingsProblem(settings: Settings): string | undefined {
  if (typeof settings !== "object" || settings === null || Array.isArray(settings)) {
    return 'It must hold an object, such as { "title": "My course" }.';
  }
  const { formatVersion = SETTINGS_VERSION, title = "", seed = 1, exercises, ...unknown } = settings;
  if (formatVersion !== SETTINGS_VERSION) {
    return `Its formatVersion is ${formatVersion}, and this typegrade reads ${SETTINGS_VERSION}. Update typegrade.`;
  }
  const [stray] = Object.keys(unknown);
  if (stray) return `"${stray}" is not a setting. The settings are formatVersion, title, seed and exercises.`;
  if (typeof title !== "string") return '"title" must be text in quotes.';
  if (!Number.isSafeInteger(seed) || seed < 0) return '"seed" must be a whole number, 0 or more.';
  if (exercises !== undefined && (!Array.isArray(exercises) || exercises.length === 0)) {
    return '"exercises" must be a list of ids, such as ["shapes"]. Leave it out to count them all.';
  }
  return undefined;
}
