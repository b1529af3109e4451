import { existsSync } from "node:fs";
import { bundlePackages, bundleText } from "../../host/course/packages.js";
import { InputError } from "../../model/errors.js";
import { PACKAGES_FILE } from "../../model/package-bundle.js";
import * as say from "../../wording/adopt.js";
import type { Assignment } from "./assignment.js";
import type { Files } from "./exercise-files.js";
import type { Plan } from "./plan.js";

/** In characters. Every test process reads the bundle, so a package that the solution does without must be small. */
const LARGEST_OFFERED = 1_000_000;

export interface Bundle {
  packages: string[];
  files: Files;
  unbundled: string[];
}

/** The packages that the assignment imports, and those others of the starter's dependencies that can be had. */
export function bundleFor(plan: Plan, { starter, solution }: Assignment, root: string): Bundle {
  const folders = [solution.folder, starter.folder, ...(existsSync(root) ? [root] : [])];
  const bundled = (specifiers: readonly string[]) => bundlePackages(specifiers, folders, solution.folder);
  const canBeHad = (name: string): boolean => {
    try {
      return bundled([...plan.packages, name]).code.length <= neededLength + LARGEST_OFFERED;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };

  const neededLength = namingObstacles(plan, () =>
    plan.packages.length > 0 ? bundled(plan.packages).code.length : 0,
  );
  const offered = plan.offeredPackages.filter(canBeHad);
  const packages = [...plan.packages, ...offered].sort();
  return {
    packages,
    files: new Map(packages.length > 0 ? [[PACKAGES_FILE, bundleText(bundled(packages))]] : []),
    unbundled: plan.offeredPackages.filter((name) => !offered.includes(name)),
  };
}

/** A teacher who is told to install something should know first what will not work even then. */
function namingObstacles<T>({ obstacles }: Plan, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([error.message, ...obstacles.map(say.obstacle)].join("\n"));
  }
}
