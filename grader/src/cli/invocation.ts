import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { findCourseRoot } from "../host/course/read-course.js";
import type { Course } from "../model/course.js";
import { readOwnCourse } from "../student/handout-damage.js";
import { PACKAGE_ROOT } from "../system/installation.js";
import { isInside } from "../system/paths.js";
import type { Invocation } from "../terminal/student-view.js";
import { courseIsBeingMarked } from "../wording/system.js";
import { commandLine } from "./command-line.js";
import { shownPath, userFolder, userPath } from "./user-folder.js";

export { commandLine, shownPath, userFolder, userPath };

export function chooseCourse(command: Command, untrusted: readonly string[] = []): Course {
  const root = chooseCourseRoot(command, untrusted);
  return readOwnCourse(root, invocationOf({ root }));
}

/**
 * The course of `--course`, else the one around the working folder, else the one that ships.
 * A rubric is code that runs unconfined, so one that lies in `untrusted` is never picked by default.
 */
export function chooseCourseRoot(command: Command, untrusted: readonly string[] = []): string {
  const { course } = command.optsWithGlobals<{ course?: string }>();
  if (course !== undefined) return userPath(course);
  const around = findCourseRoot(process.cwd()) ?? PACKAGE_ROOT;
  if (isWithin(around, PACKAGE_ROOT) || !untrusted.some((path) => isWithin(around, path))) return around;
  console.error(courseIsBeingMarked(around));
  return PACKAGE_ROOT;
}

function isWithin(path: string, folder: string): boolean {
  try {
    return isInside(realpathSync(path), realpathSync(folder));
  } catch {
    return false;
  }
}

/** The words that make a later command use this course, if it would not by default. */
export function courseWords(root: string): string[] {
  const byDefault = findCourseRoot(process.cwd()) ?? PACKAGE_ROOT;
  return root === byDefault ? [] : ["--course", shownPath(root)];
}

export function invocationOf({ root }: Pick<Course, "root">): Invocation {
  return {
    pathTo: (folder, file) => shownPath(join(root, "exercises", folder, file)),
    command: (...words) => commandLine(...words, ...courseWords(root)),
  };
}
