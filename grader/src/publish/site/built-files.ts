import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../model/errors.js";
import { readText } from "../../system/files.js";
import { DIST, PACKAGE_ROOT } from "../../system/installation.js";
import * as say from "../../wording/site.js";
import { pathsBelow } from "../handout/file-set.js";

const GRADER = join(PACKAGE_ROOT, "grader");
const SOURCE = join(GRADER, "site");
const BUILD_SCRIPT = join(SOURCE, "build.ts");
/** The build writes it last. */
const LICENCES = join(SOURCE, "dist", "LICENCES.txt");

export function builtFile(name: string): string {
  return readText(join(SOURCE, "dist", name));
}

/** A package comes with the site's bundles. A checkout builds them only now, so that nothing else waits for them. */
export function ensureBuilt(): void {
  if (existsSync(BUILD_SCRIPT) && isOutdated()) {
    spawnSync(process.execPath, ["--import", "tsx", BUILD_SCRIPT], { cwd: GRADER, stdio: "inherit" });
    if (isOutdated()) throw new Error(say.BUILD_FAILED);
  }
  if (!existsSync(LICENCES)) throw new InputError(say.NOT_IN_THIS_COPY);
}

function isOutdated(): boolean {
  const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = pathsBelow(SOURCE, (path) => path === "dist").map((path) => join(SOURCE, path));
  return [join(DIST, "build.json"), ...sources].some((file) => changedAt(file) > changedAt(LICENCES));
}
