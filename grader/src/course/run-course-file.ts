import { existsSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { ts } from "ts-morph";
import { loadCompiler } from "../compiler/load.js";
import * as typegrade from "../index.js";
import { CourseError, messageOf } from "../shared/errors.js";
import { readText } from "../shared/files.js";
import { isRelative } from "../shared/resolve-import.js";

/**
 * Runs a rubric or a mistake, which is the teacher's code and is trusted, and returns its default
 * export with the text of every file that it took. Nothing has to be installed beside the course.
 */
export function runCourseFile(file: string): { value: unknown; sources: string[] } {
  const sources: string[] = [];
  const loaded = new Map<string, { default?: unknown }>();

  function load(path: string): { default?: unknown } {
    const known = loaded.get(path);
    if (known) return known;
    const exports = {};
    loaded.set(path, exports);
    const text = readText(path);
    sources.push(text);
    try {
      const run = compileFunction(toCommonJs(path, text), ["exports", "require"], { filename: path });
      run(exports, (specifier: string) => importFrom(path, specifier));
    } catch (error) {
      throw error instanceof CourseError ? error : new CourseError(path, messageOf(error));
    }
    return exports;
  }

  function importFrom(path: string, specifier: string): unknown {
    if (specifier === "typegrade") return typegrade;
    if (specifier === "ts-morph") return loadCompiler().morph;
    if (isBuiltin(specifier)) return createRequire(path)(specifier);
    const target = `${resolve(dirname(path), specifier).replace(/\.[jt]s$/, "")}.ts`;
    if (isRelative(specifier) && existsSync(target)) return load(target);
    throw new Error(
      `It imports "${specifier}". It can import typegrade, ts-morph, Node's modules and the course's own .ts files.`,
    );
  }

  return { value: load(file).default, sources };
}

function toCommonJs(path: string, text: string): string {
  const { outputText, diagnostics = [] } = ts.transpileModule(text, {
    reportDiagnostics: true,
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
    },
  });
  const [first] = diagnostics;
  if (!first) return outputText;
  const line = text.slice(0, first.start).split("\n").length;
  const problem = ts.flattenDiagnosticMessageText(first.messageText, " ");
  throw new CourseError(`${path}:${line}`, `Fix this syntax error: ${problem}`);
}
