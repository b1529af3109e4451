import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { ts } from "ts-morph";
import { type JobModule, SOURCE_PREFIX, WATCH } from "../../sandbox/protocol.js";
import { instrument } from "./instrument.js";

export interface Compiled extends JobModule {
  text: string;
  sourceMap: string | undefined;
}

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.System,
  moduleDetection: ts.ModuleDetectionKind.Force,
  removeComments: true,
  sourceMap: true,
};

/** Types are dropped and never checked, so a type error does not stop the behaviour tests. */
export function transpile(path: string, text: string, trusted: boolean): Compiled {
  const { outputText, sourceMapText } = ts.transpileModule(path.endsWith(".d.ts") ? "" : text, {
    compilerOptions: OPTIONS,
    transformers: trusted ? {} : { before: [instrument] },
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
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

/** The line of the source that a position in the compiled code came from. */
export function sourceLine({ sourceMap }: Compiled, line: number, column: number): number | undefined {
  // The wrapper takes the first line.
  if (!sourceMap || line < 2 || column < 1) return undefined;
  return (
    originalPositionFor(new TraceMap(sourceMap), { line: line - 1, column: column - 1 }).line ?? undefined
  );
}
