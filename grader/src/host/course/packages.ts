import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type * as Esbuild from "esbuild";
import * as v from "valibot";
import { CourseError, InputError, messageOf } from "../../model/errors.js";
import { PACKAGES_FILE, PackageBundleSchema } from "../../model/package-bundle.js";
import type { PackageBundle } from "../../model/test-setup.js";
import { readText, writeWhole } from "../../system/files.js";
import { PACKAGE_ROOT } from "../../system/installation.js";
import * as say from "../../wording/project.js";

/** The bundle in an exercise's folder. It is made if it is missing or lacks one of `specifiers`. */
export function bundledPackages(
  specifiers: readonly string[],
  directory: string,
  rubric: string,
): PackageBundle {
  const stored = readBundle(directory);
  if (stored && specifiers.every((each) => stored.specifiers.includes(each)))
    return { ...stored, specifiers };
  try {
    const bundle = bundlePackages(specifiers, [directory], resolve(directory, "..", ".."));
    writeWhole(join(directory, PACKAGES_FILE), bundleText(bundle));
    return bundle;
  } catch (error) {
    throw error instanceof InputError ? new CourseError(rubric, error.message) : error;
  }
}

export function bundleText({ specifiers, code }: PackageBundle): string {
  return `${JSON.stringify({ formatVersion: 1, specifiers, code })}\n`;
}

/** Takes the packages from the first of `folders` that has them all. None of their code runs. */
export function bundlePackages(
  specifiers: readonly string[],
  folders: readonly string[],
  whereToInstall: string,
): PackageBundle {
  const { buildSync } = loadBundler();
  const loaders = specifiers.map((each) => `${JSON.stringify(each)}: () => require(${JSON.stringify(each)})`);
  let missing: string[] = [];
  for (const folder of folders) {
    try {
      const { outputFiles } = buildSync({
        ...BUNDLING,
        absWorkingDir: resolve(folder),
        stdin: { contents: `module.exports = {\n${loaders.join(",\n")}\n};`, resolveDir: resolve(folder) },
      });
      return { specifiers, code: outputFiles?.[0]?.text ?? "" };
    } catch (error) {
      missing = missingPackages(error);
    }
  }
  throw new InputError(say.packagesNotInstalled(missing, whereToInstall));
}

export function packageNameOf(specifier: string): string {
  return specifier
    .split("/")
    .slice(0, specifier.startsWith("@") ? 2 : 1)
    .join("/");
}

const BUNDLING: Esbuild.BuildOptions = {
  bundle: true,
  write: false,
  platform: "node",
  format: "cjs",
  target: "es2022",
  // With no comments, it holds no path of the teacher's machine.
  minifyWhitespace: true,
  legalComments: "eof",
  lineLimit: 500,
  tsconfigRaw: "{}",
  // A plug-in must extend the runner's own copy of these.
  external: ["chai", "sinon", "vitest", "@jest/globals"],
  supported: { "dynamic-import": false },
  define: { "process.env.NODE_ENV": '"test"' },
  logLevel: "silent",
};

/** Throws if the failure is of another kind. */
function missingPackages(error: unknown): string[] {
  const { errors = [] } = error as Partial<Esbuild.BuildFailure>;
  const names = errors.flatMap(({ text }) => /^Could not resolve "([^.].*)"/.exec(text)?.[1] ?? []);
  if (names.length > 0) return [...new Set(names.map(packageNameOf))];
  const [first] = errors;
  const place = first?.location ? `${first.location.file}:${first.location.line}: ` : "";
  throw new InputError(say.cannotBundle(place + (first?.text ?? messageOf(error))));
}

/** It has a program of its own, so it is no part of the grader's bundle, and a handout lacks it. */
function loadBundler(): typeof Esbuild {
  try {
    return createRequire(join(PACKAGE_ROOT, "package.json"))("esbuild");
  } catch {
    throw new InputError(say.noBundler(PACKAGES_FILE));
  }
}

function readBundle(directory: string): PackageBundle | undefined {
  try {
    return v.parse(PackageBundleSchema, JSON.parse(readText(join(directory, PACKAGES_FILE))));
  } catch {
    return undefined;
  }
}
