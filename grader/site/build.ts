import { builtinModules, createRequire, isBuiltin } from "node:module";
import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { oneTypeScript } from "../build/bundles.js";
import { writeLicences } from "../build/licences.js";
import { COMPILER_PATCHES, patching, SANDBOX_PATCHES } from "../build/patches.js";
import { ROOT } from "../build/paths.js";
import { writeWhole } from "../src/system/files.js";

// Builds what every site holds. It is no part of the ordinary build: `site` runs it in a checkout, and packing does.

const SITE = join(ROOT, "grader", "site");
const OUT = join(SITE, "dist");
const load = createRequire(import.meta.url);

/** Returns the files that went in, for the licence notices. */
async function bundle(entry: string, out: string, options: BuildOptions = {}): Promise<string[]> {
  const { metafile, outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [join(SITE, entry)],
    outfile: join(OUT, out),
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    charset: "ascii",
    legalComments: "none",
    logLevel: "error",
    ...options,
    metafile: true,
    write: false,
  });
  // Whole, since another command may be reading the last build.
  for (const { path, contents } of outputFiles) writeWhole(path, contents);
  return Object.keys(metafile.inputs)
    .filter((input) => !input.includes(":"))
    .map((input) => join(ROOT, input));
}

/** Each import that `isReplaced` picks gets a module with the text that `textFor` gives. */
function standIns(
  isReplaced: (specifier: string) => boolean,
  textFor: (specifier: string) => string,
): Plugin {
  return {
    name: "stand-ins",
    setup(plugin) {
      plugin.onResolve({ filter: /^[^./]/ }, ({ path }) =>
        isReplaced(path) ? { path, namespace: "stand-in" } : undefined,
      );
      plugin.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: textFor(path) }));
    },
  };
}

function buildEngine(): Promise<string[]> {
  // The editor needs the completions that marking leaves out.
  const patches = COMPILER_PATCHES.map((patch) =>
    patch.replace instanceof RegExp
      ? {
          ...patch,
          replace: new RegExp(patch.replace.source.replace("|completions", ""), patch.replace.flags),
        }
      : patch,
  );
  const isOfNode = (specifier: string): boolean => isBuiltin(specifier) || specifier === "source-map-support";
  return bundle("engine/main.ts", "engine.js", {
    alias: { "ts-morph": join(SITE, "engine", "compiler.cjs") },
    plugins: [oneTypeScript, patching(patches), standIns(isOfNode, () => "")],
  });
}

function buildPage(): Promise<string[]> {
  const buffer = join(SITE, "page", "saving", "node-buffer.ts");
  return bundle("page/main.ts", "page.js", { alias: { "node:buffer": buffer }, inject: [buffer] });
}

/** The runner as Node has it, with `site/runner/node` in place of Node's modules. */
function buildRunner(): Promise<string[]> {
  const portedByPackages = ["assert", "buffer", "events", "process", "string_decoder", "util"];
  const isOfNode = (specifier: string): boolean =>
    isBuiltin(specifier) && !portedByPackages.includes(specifier);
  const processFile = join(SITE, "runner", "node", "process.cjs");
  const ownProcess: Plugin = {
    name: "own-process",
    setup: (plugin) => plugin.onResolve({ filter: /^process\/?$/ }, () => ({ path: processFile })),
  };
  const nodeGlobals = Object.getOwnPropertyNames(globalThis);
  return bundle("runner/main.ts", "runner.js", {
    // Messages quote the names of the runner's classes.
    minify: false,
    minifyWhitespace: true,
    // Stack frames of sloppy-mode functions would hand their `this` to student code.
    banner: { js: '"use strict";globalThis.global = globalThis;globalThis.process = { env: {} };' },
    define: { NODE_GLOBALS: JSON.stringify(nodeGlobals), NODE_FUNCTIONS: JSON.stringify(nodeFunctions()) },
    plugins: [
      ownProcess,
      patching(SANDBOX_PATCHES),
      standIns(isOfNode, (name) => `module.exports = process.getBuiltinModule(${JSON.stringify(name)});`),
    ],
  });
}

/** Of the modules that the runner builds on. */
function nodeFunctions(): Record<string, string[]> {
  const used = /^(assert|buffer|crypto|events|fs|os|path|querystring|readline|stream|timers|url|util|zlib)\b/;
  const functionsOf = (module: object): string[] =>
    Object.entries(Object.getOwnPropertyDescriptors(module))
      .filter(([name, { value }]) => typeof value === "function" && !name.startsWith("_"))
      .map(([name]) => name);
  const names = builtinModules.filter((name) => used.test(name));
  return Object.fromEntries(names.map((name) => [name, functionsOf(load(name))]));
}

const inputs = await Promise.all([
  buildEngine(),
  buildRunner(),
  bundle("runner/frame.ts", "runner-frame.js"),
  buildPage(),
  bundle("styles/page.css", "page.css"),
]);
// Last, since its time tells how old the build is.
writeLicences(join(OUT, "LICENCES.txt"), inputs.flat());
