import { createHash } from "node:crypto";
import { join } from "node:path";
import { parse, stringify } from "yaml";
import { readText } from "../../system/files.js";
import { DIST } from "../../system/installation.js";

/** For the editor and the stock tools alone. vite is named to hold vitest to one that runs on Node 20. */
const TOOLS = ["@types/node", "tsd", "typescript", "vite", "vitest"];

const GRADER = "link:grader";

type Pinned = Record<string, { specifier: string; version: string }>;

interface Lockfile {
  lockfileVersion: string;
  settings: unknown;
  importers: Record<string, { devDependencies: Pinned }>;
  packages: Record<string, { resolution: { integrity: string } }>;
  snapshots: Record<string, Partial<Record<"dependencies" | "optionalDependencies", Record<string, string>>>>;
}

/** Cut from the project's own lockfile, so it needs no network and cannot drift from what was tested. */
export function studentsLockfile(
  folders: readonly string[],
  pnpmfile: string,
): { text: string; devDependencies: Record<string, string> } {
  const whole = parse(readText(join(DIST, "lockfile.yaml"))) as Lockfile;
  const tools = Object.entries(whole.importers["."]?.devDependencies ?? {}).filter(([name]) =>
    TOOLS.includes(name),
  );

  const reached = new Set(tools.map(([name, { version }]) => `${name}@${version}`));
  for (const key of reached) {
    const { dependencies, optionalDependencies } = whole.snapshots[key] ?? {};
    for (const [name, version] of Object.entries({ ...dependencies, ...optionalDependencies })) {
      // An alias gives the real package's whole key in place of a version.
      reached.add(version in whole.snapshots ? version : `${name}@${version}`);
    }
  }
  const packages = new Set([...reached].map((key) => key.replace(/\(.*/, "")));

  const pinned: Pinned = { ...Object.fromEntries(tools), typegrade: { specifier: GRADER, version: GRADER } };
  const lockfile = {
    lockfileVersion: whole.lockfileVersion,
    settings: whole.settings,
    pnpmfileChecksum: `sha256-${createHash("sha256").update(pnpmfile).digest("base64")}`,
    importers: Object.fromEntries([
      [".", { devDependencies: pinned }],
      ...folders.map((folder) => [`exercises/${folder}`, {}]),
    ]),
    // The checksum alone is kept: an address would tie students to the teacher's registry.
    packages: Object.fromEntries(
      Object.entries(whole.packages)
        .filter(([key]) => packages.has(key))
        .map(([key, each]) => [key, { ...each, resolution: { integrity: each.resolution.integrity } }]),
    ),
    snapshots: Object.fromEntries(Object.entries(whole.snapshots).filter(([key]) => reached.has(key))),
  };
  return {
    text: stringify(lockfile, { aliasDuplicateObjects: false, lineWidth: 0, singleQuote: true }),
    devDependencies: Object.fromEntries(
      Object.entries(pinned).map(([name, { specifier }]) => [name, specifier]),
    ),
  };
}
