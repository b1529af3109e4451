import { existsSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { ts } from "ts-morph";
import { RubricSlip } from "../../engine/rubric/rubric-slip.js";
import * as typegrade from "../../index.js";
import { CourseError } from "../../model/errors.js";
import { isRelative } from "../../model/resolve-import.js";
import { readText } from "../../system/files.js";
import * as say from "../../wording/course.js";
import { compiledOnce } from "../compiled-once.js";
import { loadCompiler } from "../load-compiler.js";
import { explainThrown } from "./explain-thrown.js";

export interface CourseFile {
  /** The default export. */
  value: unknown;
  /** The text of every file that it took, its own first. */
  sources: string[];
  /** The `file:line` among those that an error came from, if it came from one. */
  placeOf(error: unknown): string | undefined;
}

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2022,
  esModuleInterop: true,
};

/** Runs a rubric or a mistake, which is the teacher's code and is trusted. Nothing has to be installed beside the course. */
export function runCourseFile(file: string): CourseFile {
  const texts = new Map<string, string>();
  const loaded = new Map<string, { default?: unknown }>();
  const placeOf = (error: unknown): string | undefined => placeIn(texts, error);

  function load(path: string): { default?: unknown } {
    const known = loaded.get(path);
    if (known) return known;
    const exports = {};
    loaded.set(path, exports);
    const text = readText(path);
    texts.set(path, text);
    try {
      const code = compiledOnce(text, () => toCommonJs(path, text));
      const run = compileFunction(code, ["exports", "require"], { filename: path });
      run(exports, (specifier: string) => importFrom(path, specifier));
    } catch (error) {
      throw error instanceof CourseError
        ? error
        : new CourseError(placeOf(error) ?? path, explainThrown(error));
    }
    return exports;
  }

  function importFrom(path: string, specifier: string): unknown {
    if (specifier === "typegrade") return VOCABULARY;
    if (specifier === "ts-morph") return loadCompiler().morph;
    if (isBuiltin(specifier)) return createRequire(path)(specifier);
    const target = `${resolve(dirname(path), specifier).replace(/\.[jt]s$/, "")}.ts`;
    if (isRelative(specifier) && existsSync(target)) return load(target);
    throw new RubricSlip(
      isRelative(specifier) ? say.noSuchFile(specifier) : say.rubricCannotImport(specifier),
    );
  }

  const value = load(file).default;
  return { value, sources: [...texts.values()], placeOf };
}

/** In CommonJS a misspelt import is `undefined`, and fails later with no word of why. */
const VOCABULARY = new Proxy<Record<string | symbol, unknown>>(
  { ...typegrade, __esModule: true },
  {
    get(names, name) {
      if (typeof name === "symbol" || name in names) return names[name];
      throw new RubricSlip(say.noSuchExport("typegrade", name, Object.keys(typegrade)));
    },
  },
);

export function toCommonJs(path: string, text: string): string {
  const { outputText, diagnostics = [] } = ts.transpileModule(text, {
    reportDiagnostics: true,
    compilerOptions: OPTIONS,
  });
  const [first] = diagnostics;
  if (!first) return outputText;
  const line = text.slice(0, first.start).split("\n").length;
  throw new CourseError(
    `${path}:${line}`,
    say.syntaxError(ts.flattenDiagnosticMessageText(first.messageText, " ")),
  );
}

/** Source maps are made only now, so that a sound course never pays for them. */
function placeIn(texts: ReadonlyMap<string, string>, error: unknown): string | undefined {
  const frames = error instanceof Error ? (error.stack ?? "").split("\n") : [];
  for (const frame of frames) {
    for (const [path, text] of texts) {
      const [, line, column = 1] = /^:(\d+)(?::(\d+))?/.exec(frame.split(path)[1] ?? "") ?? [];
      if (!line) continue;
      const { sourceMapText } = ts.transpileModule(text, {
        compilerOptions: { ...OPTIONS, sourceMap: true },
      });
      const map = new TraceMap(sourceMapText as string);
      const original = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
      return original.line ? `${path}:${lineOfCause(error, text, original.line)}` : path;
    }
  }
  return undefined;
}

/** In a long expression, V8 puts an unknown name at the last call before it. */
function lineOfCause(error: unknown, text: string, reported: number): number {
  const name = error instanceof ReferenceError ? error.message.split(" ")[0] : undefined;
  const lines = text.split("\n").slice(reported - 1);
  return reported + Math.max(0, name ? lines.findIndex((line) => line.includes(name)) : 0);
}
