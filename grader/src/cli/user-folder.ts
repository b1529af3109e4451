import { relative, resolve } from "node:path";

/** The start of a package script that runs the grader, up to the name of the command. */
export const RUNS_TYPEGRADE = /^(node \S*)?typegrade(\.js)? /;

/**
 * A package manager runs our scripts in the package's root and keeps the user's own folder in INIT_CWD.
 * Anything further down a script inherits that variable too, so it counts only for our own scripts.
 */
export function isOwnScript(): boolean {
  const { npm_lifecycle_script: script = "", npm_package_json: manifest } = process.env;
  const isInPackage = manifest === undefined || resolve(manifest, "..") === process.cwd();
  return RUNS_TYPEGRADE.test(script) && isInPackage;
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
