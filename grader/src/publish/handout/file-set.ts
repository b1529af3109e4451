import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { byName } from "../../model/text-files.js";
import { readText } from "../../system/files.js";
import { PACKAGE_ROOT } from "../../system/installation.js";

/** Files that are yet to be written, by their paths with `/`. */
export type FileSet = Map<string, string | Uint8Array>;

/** The paths of all that is not a folder below `root`. Links are listed, and not followed. */
export function pathsBelow(root: string, isSkipped: (path: string) => boolean = () => false): string[] {
  const walk = (prefix: string): string[] =>
    readdirSync(join(root, prefix), { withFileTypes: true })
      .sort(byName)
      .filter(({ name }) => name !== "node_modules" && !isSkipped(prefix + name))
      .flatMap((entry) => (entry.isDirectory() ? walk(`${prefix}${entry.name}/`) : prefix + entry.name));
  return lstatSync(root, { throwIfNoEntry: false }) ? walk("") : [];
}

export function template(path: string): string {
  return readText(join(PACKAGE_ROOT, "grader", "templates", path));
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
