import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { buildCompiler, buildGrader, buildLibrary, buildSandbox } from "./bundles.js";
import { writeLicences } from "./licences.js";
import { buildPage } from "./page.js";
import { BUILD, DIST, ROOT, SOURCE } from "./paths.js";

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const libraries = JSON.stringify([manifest.dependencies, manifest.devDependencies]);
const compilerHash = hashFolders([BUILD], libraries);
const compilerFolder = `compiler-${compilerHash}`;

// The compiler is slow to bundle and seldom changes, so its folder outlives a rebuild.
mkdirSync(DIST, { recursive: true });
for (const name of readdirSync(DIST)) {
  if (name !== compilerFolder) rmSync(join(DIST, name), { recursive: true, force: true });
}
const compilerLicences = join(DIST, compilerFolder, "LICENCES.txt");
if (!existsSync(compilerLicences)) {
  const { writeDeclarations } = await import("./declarations.js");
  const { writeVitestDeclarations } = await import("./vitest-declarations.js");
  const inputs = await buildCompiler(join(DIST, compilerFolder));
  inputs.push(...writeVitestDeclarations(join(DIST, compilerFolder)));
  const { buildLibraries } = await import("./libraries.js");
  inputs.push(...(await buildLibraries(join(DIST, compilerFolder))));
  writeLicences(compilerLicences, [...inputs, ...writeDeclarations(join(DIST, compilerFolder))]);
}

const inputs = await Promise.all([buildGrader(), buildLibrary(), buildSandbox(), buildPage()]);
// `handout` cuts the students' lockfile from ours, which packing leaves out under its own name.
copyFileSync(join(ROOT, "pnpm-lock.yaml"), join(DIST, "lockfile.yaml"));
writeLicences(join(DIST, "LICENCES.txt"), inputs.flat());
writeFileSync(
  join(DIST, "build.json"),
  JSON.stringify({
    version: manifest.version,
    hash: hashFolders([SOURCE, BUILD], libraries),
    compilerFolder,
  }),
);

// A package must come with the site's bundles, and npm runs no `prepack` when it installs one from git.
const { INIT_CWD: startedIn = ROOT, npm_lifecycle_event: script } = process.env;
if (script === "prepare" && !startedIn.startsWith(resolve(ROOT))) await import("../site/build.js");

/** The same on every system, so that results can name the grader that made them. */
function hashFolders(folders: readonly string[], salt: string): string {
  const hash = createHash("sha256").update(salt);
  for (const folder of folders) {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    for (const name of names.map((each) => each.replaceAll("\\", "/")).sort()) {
      const path = join(folder, name);
      if (statSync(path).isFile())
        hash.update(name).update(readFileSync(path, "utf8").replaceAll("\r\n", "\n"));
    }
  }
  return hash.digest("hex").slice(0, 16);
}
