import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readText } from "./files.js";

// A course keeps untouched copies of its stubs, since students write over the stubs themselves.
// The suffix keeps editors, linters and test runners away from them.

export const STUB_SUFFIX = ".txt";

export function stubsFolder(courseRoot: string, folder: string): string {
  return join(courseRoot, ".stubs", folder);
}

/** By path below the exercise's folder; none if the course keeps no copy. */
export function readKeptStub(courseRoot: string, folder: string): Map<string, string> {
  const base = stubsFolder(courseRoot, folder);
  const names = existsSync(base) ? readdirSync(base, { recursive: true, encoding: "utf8" }) : [];
  return new Map(
    names
      .filter((name) => name.endsWith(STUB_SUFFIX))
      .sort()
      .map((name) => [name.slice(0, -STUB_SUFFIX.length).replaceAll("\\", "/"), readText(join(base, name))]),
  );
}
