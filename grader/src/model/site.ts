import type { Library } from "./built-in-packages.js";
import type { Exercise, ExerciseName } from "./course.js";
import type { TextFiles } from "./text-files.js";

// What `site` writes and its page reads. A page at a `file:` address can load nothing but scripts, so each
// part of a site is a script that adds one text to this global.
export const PARTS_GLOBAL = "typegradeParts";

export const SITE_PAGE = "index.html";

/** The parts that are the same for every course. The names of declarations and libraries are as in the engine's `Host`. */
export type GraderPart =
  "engine" | "runner" | "runner-frame" | `${"core" | "node" | "libs"}.json` | `${"vitest" | Library}.txt`;

export interface SiteCourse {
  title: string;
  seed: number;
  exercises: readonly ExerciseName[];
  /** The address of each part's script, from the page. */
  scripts: Partial<Record<GraderPart, string>>;
}

export interface SiteExercise {
  /** As a handout has it: with nothing of `hidden/`. */
  exercise: Exercise;
  /** The rubric and the files that it imports, as CommonJS, by their paths from the course's root. */
  rubric: TextFiles;
  /** The student's files at the start. */
  stub: TextFiles;
  /** Markdown. */
  lesson: string;
}

const MAP = "$map";

/** JSON that keeps Maps. */
export function encodePart(value: SiteCourse | SiteExercise): string {
  return JSON.stringify(value, (_key, each) => (each instanceof Map ? { [MAP]: [...each] } : each));
}

export function decodePart<Part extends SiteCourse | SiteExercise>(text: string): Part {
  return JSON.parse(text, (_key, each) => (Array.isArray(each?.[MAP]) ? new Map(each[MAP]) : each));
}

export function rubricPath({ folder }: ExerciseName): string {
  return `exercises/${folder}/exercise.ts`;
}
