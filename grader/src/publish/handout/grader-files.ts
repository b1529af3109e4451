import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../system/files.js";
import { DIST, PACKAGE_ROOT } from "../../system/installation.js";
import { asJson, type FileSet, pathsBelow, template } from "./file-set.js";

export const GRADER_BIN = "grader/bin/typegrade.js";

/** The built grader, which runs wherever there is Node, and what git needs to keep it whole. */
export function graderFiles(): FileSet {
  const built = pathsBelow(DIST, (path) => path === "cache" || path === "lockfile.yaml");
  return new Map<string, string | Uint8Array>([
    ["package.json", asJson({ private: true, type: "module" })],
    [".gitignore", template("gitignore")],
    [".gitattributes", template("gitattributes")],
    [GRADER_BIN, readText(join(PACKAGE_ROOT, GRADER_BIN))],
    ...built.map((path) => [`grader/dist/${path}`, readFileSync(join(DIST, path))] as const),
  ]);
}
