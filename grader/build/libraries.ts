import { join } from "node:path";
import { build } from "esbuild";
import type { Library } from "../src/model/built-in-packages.js";
import { LIBRARY_PATCHES, patching } from "./patches.js";
import { ROOT } from "./paths.js";

const ENTRIES: Record<Library, string> = {
  // As in chai 4, which most tests are written for, it is one object, and plugins can add to it.
  chai: `const chai = { ...require("chai") };
    const used = new Set();
    chai.use = (plugin) => {
      if (!used.has(plugin)) plugin(chai, chai.util);
      used.add(plugin);
      return chai;
    };
    module.exports = chai;`,
  sinon: 'module.exports = require("sinon");',
  dom: 'export { Window, PropertySymbol } from "happy-dom";',
};

/** Writes the libraries that tests can use, each as one CommonJS module. Returns the files that went in. */
export async function buildLibraries(folder: string): Promise<string[]> {
  const builds = Object.entries(ENTRIES).map(([name, contents]) =>
    build({
      absWorkingDir: ROOT,
      stdin: { contents, resolveDir: ROOT },
      outfile: join(folder, `${name}.txt`),
      bundle: true,
      platform: "node",
      format: "cjs",
      target: "node20",
      // Failures and snapshots show the names of classes.
      keepNames: true,
      minifyWhitespace: true,
      lineLimit: 500,
      legalComments: "none",
      logLevel: "error",
      external: ["ws"],
      metafile: true,
      plugins: [patching(LIBRARY_PATCHES[name as Library])],
    }),
  );
  const inputs = (await Promise.all(builds)).flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return inputs.filter((input) => input !== "<stdin>").map((input) => join(ROOT, input));
}
