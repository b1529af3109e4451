import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Every bundle lies directly in `grader/dist`. */
export const DIST: string = import.meta.dirname;
export const PACKAGE_ROOT: string = join(DIST, "..", "..");

interface BuildInfo {
  version: string;
  /** Of the grader's source and the versions of its libraries. */
  hash: string;
  compilerFolder: string;
}

let build: BuildInfo | undefined;

export function buildInfo(): BuildInfo {
  build ??= readBuildInfo();
  return build;
}

/** True if the grader on the disk is no longer the one that is running, as after a `git pull`. */
export function wasUpdated(): boolean {
  return readBuildInfo().hash !== buildInfo().hash;
}

function readBuildInfo(): BuildInfo {
  return JSON.parse(readFileSync(join(DIST, "build.json"), "utf8"));
}
