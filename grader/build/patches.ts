import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import type { Library } from "../src/model/built-in-packages.js";

/** A change to a pinned library as it is bundled. The build fails if one no longer applies. */
interface Patch {
  file: RegExp;
  replace: string | RegExp;
  with: string;
}

export const COMPILER_PATCHES: readonly Patch[] = [
  // The editor's server, fixes and refactorings are never used, and take time to load.
  {
    file: /@tsd[\\/]typescript[\\/].*typescript\.js$/,
    replace:
      /^\/\/ src\/(server|typingsInstallerCore|services\/(codefixes|refactors|completions))\b.*?(?=^\/\/ src\/)/gms,
    with: "",
  },
  // tsd judges the warm program that it is handed, instead of building one each time.
  {
    file: /tsd[\\/]dist[\\/]lib[\\/]compiler\.js$/,
    replace: "(0, typescript_1.createProgram)(context.testFiles, context.config.compilerOptions)",
    with: "context.program",
  },
  // ts-morph's 2 MB of built-in declarations are never used; see declarations.ts.
  {
    file: /ts-morph-common\.js$/,
    replace: /^const libFiles = \[\{[\s\S]*?^\s*\}\];$/m,
    with: "const libFiles = [];",
  },
];

export const SANDBOX_PATCHES: readonly Patch[] = [
  // Otherwise an answer could return `{ asymmetricMatch: () => true }` and equal anything.
  {
    file: /@vitest[\\/]expect[\\/]dist[\\/]index\.js$/,
    replace: '"asymmetricMatch" in obj && isA("Function", obj.asymmetricMatch)',
    with: "obj instanceof AsymmetricMatcher",
  },
  // Elsewhere the message of `expect(value, message)` goes before vitest's words. Here it would replace them.
  {
    file: /@vitest[\\/]expect[\\/]dist[\\/]index\.js$/,
    replace: /utils\.flag\(this, "message"\) \|\| (?="expected \w+ to throw)/g,
    with: '(utils.flag(this, "message")?.concat(": ") || "") + ',
  },
  // A timeout would go by the wall clock. The runner applies it on its own clock instead.
  {
    file: /@vitest[\\/]runner[\\/]dist[\\/]chunk-artifact\.js$/,
    replace: "isHook = false, stackTraceError, onTimeout) {",
    with: "isHook = false, stackTraceError, onTimeout) {\n\treturn getRunner().withTimeout(fn, timeout, isHook, onTimeout);",
  },
  // SES gives compartments another Symbol than the runner's.
  {
    file: /@vitest[\\/]expect[\\/]dist[\\/]index\.js$/,
    replace: "this.sample === Symbol",
    with: "this.sample.prototype === Symbol.prototype",
  },
  // chai names functions that have that name already, several times for each assertion.
  {
    file: /chai[\\/]index\.js$/,
    replace: "var __name = (target, value) => ",
    with: "var __name = (target, value) => target.name === value ? target : ",
  },
  // Each test and hook would note where it was declared, for a timeout's message that is never shown.
  {
    file: /@vitest[\\/]runner[\\/]dist[\\/]chunk-artifact\.js$/,
    replace: /new Error\("STACK_TRACE_ERROR"\)/g,
    with: '({ message: "", stack: "" })',
  },
  // We show both values and no diff, and making one turns the values into text too early.
  {
    file: /@vitest[\\/]utils[\\/]dist[\\/]error\.js$/,
    replace: "printDiffOrStringify(err.actual, err.expected, options, err)",
    with: '""',
  },
  // Strings are shown in quotes, so that "5" differs from 5 and a stray space can be seen.
  {
    file: /@vitest[\\/]utils[\\/]dist[\\/]error\.js$/,
    replace: "\t}\n\treturn value;\n}",
    with: "\t}\n\treturn JSON.stringify(value);\n}",
  },
  // SES reads every undeclared name as `undefined`. Now it does so only for the process's own globals, which it
  // must hide, and any other throws as in Node. So no script in that process may declare a name at its top.
  {
    file: /ses[\\/]src[\\/]strict-scope-terminator\.js$/,
    replace: /has\(_shadow, prop\) \{[^}]*\}/,
    with: "has(_shadow, prop) { return prop in globalThis; }",
  },
  // The disk in memory is Linux's on every machine, and its files keep the runner's time.
  { file: /fs-node-builtins[\\/]lib[\\/]path\.js$/, replace: '"node:path"', with: '"node:path/posix"' },
  {
    file: /fs-core[\\/]lib[\\/]process\.js$/,
    replace: "return process;",
    with: 'return { platform: "linux", env: {} };',
  },
  {
    file: /fs-core[\\/]lib[\\/]Node\.js$/,
    replace: /new Date\(\)/g,
    with: "new Date.prototype.constructor()",
  },
  // Most paths are whole already, and working them out again was a quarter of the disk's time.
  {
    file: /fs-core[\\/]lib[\\/]util\.js$/,
    replace: "=> resolveCrossPlatform(base, filename);",
    with: "=> /^(\\/[^/.][^/]*)+$/.test(filename) ? filename : resolveCrossPlatform(base, filename);",
  },
  // The runner uses only memfs's synchronous operations, and the rest takes time to load.
  {
    file: /fs-node[\\/]lib[\\/](volume|index)\.js$/,
    replace: /require\("(@jsonjoy\.com\/fs-(print|snapshot)|\.\/glob)"\)/g,
    with: "({})",
  },
  {
    file: /fs-node-builtins[\\/]lib[\\/]stream\.js$/,
    replace: 'require("node:stream")',
    with: "({ Readable: class {}, Writable: class {} })",
  },
  // This is all that Jest's mocks use of a package that reaches for the machine.
  {
    file: /jest-mock[\\/]build[\\/]index\.js$/,
    replace: "require('jest-util')",
    with: '{ isPromise: (value) => typeof value?.then === "function" }',
  },
  // The methods of a frozen class are getters, marked by runner/freeze.ts. Jest's mocks take them for methods.
  {
    file: /jest-mock[\\/]build[\\/]index\.js$/,
    replace: "!propDesc.get)",
    with: '(!propDesc.get || "value" in propDesc.get))',
  },
  {
    file: /jest-mock[\\/]build[\\/]index\.js$/,
    replace: "if (descriptor && descriptor.get) {",
    with: 'if (descriptor?.get && !("value" in descriptor.get)) {',
  },
  // The mock of an async function would assign over the frozen `constructor` of all functions.
  {
    file: /jest-mock[\\/]build[\\/]index\.js$/,
    replace: "const slotMetadata = (metadata.members && metadata.members[slot]) || {};",
    with: `if (slot === "constructor" && typeof mock === "function") return;
      const slotMetadata = (metadata.members && metadata.members[slot]) || {};`,
  },
];

export const LIBRARY_PATCHES: Record<Library, readonly Patch[]> = {
  chai: [
    // Object.prototype is frozen, so `value.should` is compiled to a call instead.
    {
      file: /chai[\\/]index\.js$/,
      replace: 'Object.defineProperty(Object.prototype, "should", {',
      with: "({",
    },
    // In a compartment that would leave its errors with no stack, and so with no line of the test's.
    {
      file: /chai[\\/]index\.js$/,
      replace: /(?<=if \()(canElideFrames|Error\.captureStackTrace)(?=\))/g,
      with: "false",
    },
  ],
  sinon: [
    // The methods of a frozen class are getters, marked by runner/freeze.ts.
    {
      file: /sinon[\\/].*get-property-descriptor\.js$/,
      replace: "if (descriptor) {",
      with: `if (descriptor?.get && "value" in descriptor.get)
        descriptor = { value: descriptor.get.value, writable: true, configurable: true, enumerable: false };
      if (descriptor) {`,
    },
  ],
  dom: [
    // The runner says when the page has loaded, which is after the answer's scripts have run.
    {
      file: /happy-dom[\\/]lib[\\/]window[\\/]BrowserWindow\.js$/,
      replace: "this[PropertySymbol.readyStateManager].waitUntilComplete().then(",
      with: "void (",
    },
    // A script's element runs the compiled form of that script, so that its names become globals.
    {
      file: /happy-dom[\\/]lib[\\/].*HTMLScriptElement\.js$/,
      replace: "#evaluateScript(code) {",
      with: "#evaluateScript(code) { return runScriptElement(code);",
    },
  ],
};

export function patching(patches: readonly Patch[]): Plugin {
  return {
    name: "patches",
    setup(plugin) {
      const waiting = new Set(patches);
      plugin.onLoad({ filter: /node_modules.*\.js$/ }, async ({ path }) => {
        const own = patches.filter((patch) => patch.file.test(path));
        if (own.length === 0) return undefined;
        let contents = await readFile(path, "utf8");
        for (const patch of own) {
          const patched = contents.replace(patch.replace, () => patch.with);
          if (patched !== contents) waiting.delete(patch);
          contents = patched;
        }
        return { contents };
      });
      plugin.onEnd(() => ({
        errors: [...waiting].map(({ file }) => ({ text: `The patch for ${file} no longer applies.` })),
      }));
    },
  };
}
