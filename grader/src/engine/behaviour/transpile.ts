import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { ts } from "ts-morph";
import { isDataFile } from "../../model/data-files.js";
import { type JobModule, SOURCE_PREFIX, WATCH } from "../../model/runner-protocol.js";
import { instrument } from "./instrument.js";

export interface Compiled extends JobModule {
  text: string;
  /** Only the course's tests have one ready. An answer's is seldom needed, so it is made then. */
  sourceMap: string | undefined;
}

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.System,
  moduleDetection: ts.ModuleDetectionKind.Force,
  removeComments: true,
};

function emit(text: string, trusted: boolean, sourceMap: boolean): ts.TranspileOutput {
  return ts.transpileModule(text, {
    compilerOptions: { ...OPTIONS, sourceMap },
    transformers: trusted ? {} : { before: [instrument] },
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

/** Types are dropped and never checked, so a type error does not stop the behaviour tests. */
export function transpile(path: string, text: string, trusted: boolean): Compiled {
  const { outputText, sourceMapText } = emit(
    path.endsWith(".d.ts") || isDataFile(path) ? "" : text,
    trusted,
    trusted,
  );
  const bare = outputText.replace(/^#!.*/, "").replace(/\/\/# sourceMappingURL=.*$/, "");
  // The compiler overlooks a top-level `for await` or `await using` when it decides whether a module waits.
  const waiting = /\bfor\s+await\b|\bawait\s+using\b/.test(text)
    ? bare.replace(/^( {8}execute: )function/m, "$1async function")
    : bare;
  const body = withoutCensoredText(waiting);
  const code = `(function (System, ${WATCH}, require, module, __dirname, __filename) {\n${body}\n})\n//# sourceURL=${SOURCE_PREFIX}${encodeURI(path)}`;
  return { code, trusted, text, sourceMap: sourceMapText };
}

/** SES refuses code that holds these, even inside a string. The escapes mean the same there. */
function withoutCensoredText(code: string): string {
  return code
    .replace(/(?<![.\w$])import(?=\s*(\(|\/[/*]))|(?<=\.\.\.|\$)import(?=\s*(\(|\/[/*]))/g, "\\u0069mport")
    .replaceAll("<!--", "<!-\\x2d")
    .replaceAll("-->", "--\\x3e");
}

const maps = new WeakMap<Compiled, TraceMap>();

/** The line of the source that a position in the compiled code came from. */
export function sourceLine(module: Compiled, line: number, column: number): number | undefined {
  // The wrapper takes the first line.
  if (line < 2 || column < 1) return undefined;
  const { sourceMap, text, trusted } = module;
  const map =
    maps.get(module) ?? new TraceMap(sourceMap ?? (emit(text, trusted, true).sourceMapText as string));
  maps.set(module, map);
  return originalPositionFor(map, { line: line - 1, column: column - 1 }).line ?? undefined;
}
