import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loopScripts } from "../../host/course/exercise-scripts.js";
import type { ExerciseName } from "../../model/course.js";
import { readText } from "../../system/files.js";

/** An exercise's entry among the lockfile's importers, with the blank line after it. */
const IMPORTER = /^ {2}exercises\/([^:\s]+):.*\r?\n(?: {4}.*\r?\n)*\r?\n/gm;

export interface PackageFiles {
  manifest: string;
  /** The new text of pnpm-lock.yaml, if it has to change. */
  lockfile?: string;
}

/**
 * Stock tsd needs a package.json. Where exercises are pnpm packages, the new one gets a neighbour's
 * dependencies and lockfile entry, since in CI pnpm refuses to run with a lockfile that lacks it.
 */
export function packageFiles(root: string, { id, folder }: ExerciseName): PackageFiles {
  const path = join(root, "pnpm-lock.yaml");
  const lockfile = existsSync(path) ? readFileSync(path, "utf8") : "";
  const importers = [...lockfile.matchAll(IMPORTER)];
  const manifestOf = (name = ""): string => join(root, "exercises", name, "package.json");
  const neighbour = importers.findLast(([, name]) => existsSync(manifestOf(name)));
  const { dependencies, devDependencies } = neighbour ? JSON.parse(readText(manifestOf(neighbour[1]))) : {};

  const manifest = {
    name: `@typegrade/${id}`,
    private: true,
    type: "module",
    types: "tests/types.test-d.ts",
    scripts: {
      ...loopScripts(id),
      "test:behaviour": "vitest run",
      "test:types": 'tsd --files "*/*.test-d.ts"',
    },
    dependencies,
    devDependencies,
  };
  const files = { manifest: `${JSON.stringify(manifest, null, 2)}\n` };
  if (!neighbour || importers.some(([, name]) => name === folder)) return files;
  const entry = neighbour[0].replace(`exercises/${neighbour[1]}`, `exercises/${folder}`);
  return { ...files, lockfile: lockfile.replace(neighbour[0], () => neighbour[0] + entry) };
}
