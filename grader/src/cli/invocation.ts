import { realpathSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import type { Command } from "commander";
import { findCourseRoot, readCourse } from "../host/course/read-course.js";
import type { Course } from "../model/course.js";
import { PACKAGE_ROOT } from "../system/installation.js";
import { isInside } from "../system/paths.js";
import type { Invocation } from "../terminal/student-view.js";

/**
 * A package manager runs our scripts in the package's root and keeps the user's own folder in INIT_CWD.
 * Anything further down a script inherits that variable too, so it counts only for our own scripts.
 */
function isOwnScript(): boolean {
  const { npm_lifecycle_script: script = "", npm_package_json: manifest } = process.env;
  const isInPackage = manifest === undefined || resolve(manifest, "..") === process.cwd();
  return /^(node \S*)?typegrade(\.js)? /.test(script) && isInPackage;
}

/** The folder that the command was typed in. */
export function userFolder(): string {
  return (isOwnScript() && process.env.INIT_CWD) || process.cwd();
}

export function userPath(typed: string): string {
  return resolve(userFolder(), typed);
}

/** Relative to where the user is, unless that would be the longer way to say it. */
export function shownPath(path: string): string {
  const near = relative(userFolder(), path) || ".";
  return near.length <= path.length ? near : path;
}

/**
 * The course of `--course`, else the one around the working folder, else the one that ships.
 * A rubric is code that runs unconfined, so one that lies in `untrusted` is never picked by default.
 */
export function chooseCourse(command: Command, untrusted: readonly string[] = []): Course {
  const { course } = command.optsWithGlobals<{ course?: string }>();
  if (course !== undefined) return readCourse(userPath(course));
  const around = findCourseRoot(process.cwd());
  if (!around || isWithin(around, PACKAGE_ROOT)) return readCourse(around ?? PACKAGE_ROOT);
  if (!untrusted.some((path) => isWithin(around, path))) return readCourse(around);
  console.error(
    `The course in ${around} is part of what is being marked, so the course that ships is used. --course picks another.`,
  );
  return readCourse(PACKAGE_ROOT);
}

function isWithin(path: string, folder: string): boolean {
  try {
    return isInside(realpathSync(path), realpathSync(folder));
  } catch {
    return false;
  }
}

/** A command as this user would type it. */
export function commandLine(...words: string[]): string {
  const { npm_config_user_agent: agent = "", npm_execpath: manager = "", npm_command: how } = process.env;
  if (!isOwnScript()) return [how === "exec" ? "npx typegrade" : "typegrade", ...words].join(" ");
  if (!agent.startsWith("pnpm")) return ["npm run", ...words].join(" ");
  return [manager.includes(`${sep}_npx${sep}`) ? "npx --yes pnpm@10" : "pnpm", ...words].join(" ");
}

export function invocationOf(course: Course): Invocation {
  return {
    pathTo: (folder, file) => shownPath(join(course.root, "exercises", folder, file)),
    command: commandLine,
  };
}
