import { createRequire } from "node:module";
import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { COMPILER_PATCHES, patching, SANDBOX_PATCHES } from "./patches.js";
import { BUILD, DIST, ROOT, SOURCE } from "./paths.js";

const TS_MORPH_SHIM = { "ts-morph": join(BUILD, "ts-morph-shim.js") };

/** As `system/code-cache.ts` runs a bundle. Wrapping it there would copy all of it. */
const AS_A_FUNCTION = "(function (module, require, __filename, __dirname) {";

/** Returns the files that went in, for the licence notices. */
async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    target: "node20",
    legalComments: "none",
    logLevel: "error",
    ...options,
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((input) => join(ROOT, input));
}

/** ts-morph and tsd each carry a TypeScript. Here both get tsd's, so one program serves both layers. */
export const oneTypeScript: Plugin = {
  name: "one-typescript",
  setup(plugin) {
    const typescript = createRequire(import.meta.url).resolve("@tsd/typescript");
    plugin.onResolve({ filter: /^(\.\/typescript|@tsd\/typescript)$/ }, ({ path, importer }) =>
      path === "@tsd/typescript" || importer.endsWith("ts-morph-common.js")
        ? { path: typescript }
        : undefined,
    );
  },
};

export function buildCompiler(folder: string): Promise<string[]> {
  return bundle({
    entryPoints: [join(BUILD, "compiler-entry.cjs")],
    outfile: join(folder, "compiler.cjs"),
    format: "cjs",
    banner: { js: AS_A_FUNCTION },
    footer: { js: "})" },
    charset: "ascii",
    minify: true,
    external: ["source-map-support"],
    plugins: [oneTypeScript, patching(COMPILER_PATCHES)],
  });
}

/** One CommonJS file for each process: many ES modules take far longer to load. `import()` stays lazy in it. */
export async function buildGrader(): Promise<string[]> {
  const common: BuildOptions = {
    outdir: DIST,
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    alias: TS_MORPH_SHIM,
    minifyWhitespace: true,
    lineLimit: 300,
    define: { "import.meta.dirname": "__dirname" },
  };
  const inputs = await Promise.all([
    bundle({
      ...common,
      entryPoints: {
        cli: join(SOURCE, "cli", "start.ts"),
        worker: join(SOURCE, "host", "marking", "worker.ts"),
      },
      banner: { js: '"use strict";' },
    }),
    bundle({
      ...common,
      entryPoints: { commands: join(SOURCE, "cli", "main.ts") },
      // Code from V8's cache has no `import()` of Node's to call.
      supported: { "dynamic-import": false },
      banner: { js: `${AS_A_FUNCTION} "use strict";` },
      footer: { js: "})" },
    }),
  ]);
  return inputs.flat();
}

/** What the package exports. */
export function buildLibrary(): Promise<string[]> {
  return bundle({
    entryPoints: [join(SOURCE, "index.ts"), join(SOURCE, "testing.ts")],
    outdir: DIST,
    format: "esm",
    alias: TS_MORPH_SHIM,
    // Bundled CommonJS libraries expect `require`.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
}

export async function buildSandbox(): Promise<string[]> {
  // Stack frames of sloppy-mode functions would hand their `this` to student code.
  const strict = '"use strict";';
  await bundle({
    entryPoints: [join(SOURCE, "runner", "node", "start.ts")],
    outfile: join(DIST, "sandbox.cjs"),
    // It runs as a script, and a name declared at its top would be within reach of student code.
    format: "iife",
    minify: true,
    banner: { js: strict },
  });
  return bundle({
    entryPoints: [join(SOURCE, "runner", "node", "main.ts")],
    outfile: join(DIST, "runner.cjs"),
    format: "cjs",
    charset: "ascii",
    minifyWhitespace: true,
    lineLimit: 300,
    // As `start.ts` runs it.
    banner: { js: `(function (require) { ${strict}` },
    footer: { js: "})" },
    plugins: [patching(SANDBOX_PATCHES)],
  });
}
