import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { ts } from "ts-morph";
import { isDeclarationFile, isJavaScriptFile } from "../../model/code-files.js";
import type { CompilerOptions } from "../../model/compiler-options.js";
import { isDataFile } from "../../model/data-files.js";
import { type Frame, type JobModule, LOADER } from "../../model/runner-protocol.js";
import { languageOptions } from "../compiler/options.js";
import { parse } from "../compiler/source-files.js";
import { hoistingFromBlocks } from "./hoisting.js";
import { instrument } from "./instrument.js";
import { moduleForm } from "./module-form.js";
import { scriptForm } from "./script-form.js";
import { sloppyMode } from "./sloppy-mode.js";
import { globalsCalledAlone, runnerWorkarounds, shouldAsCall, withoutCensoredText } from "./workarounds.js";

export interface Source {
  path: string;
  text: string;
  options: CompilerOptions;
  trusted: boolean;
  given?: boolean;
  /** A classic script, whose top-level names are globals. */
  isScript?: boolean;
  /** Set for tests that may call functions which the answer has made global. */
  callsAnswersGlobals?: boolean;
}

export interface Compiled extends Source, JobModule {
  /** Only the course's tests have one ready. An answer's is seldom needed, so it is made then. */
  sourceMap?: string | undefined;
}

/** Types are dropped and never checked, so a type error does not stop the behaviour tests. */
export function transpile(source: Source): Compiled {
  return { ...source, ...emit(source, { withMap: source.trusted }) };
}

/** The same module, made to report its progress. It runs several times slower, so no verdict comes from it. */
export function transpileTraced(source: Source): Compiled {
  return { ...source, ...emit(source, { isTraced: true }) };
}

/** Of a course's target, only the meaning that it gives to class fields matters. Node 20 runs all of ES2022. */
function emitOptions(options: CompilerOptions): ts.CompilerOptions {
  const { target = ts.ScriptTarget.ES2022, ...language } = languageOptions(options);
  return {
    jsx: ts.JsxEmit.ReactJSX,
    useDefineForClassFields: target >= ts.ScriptTarget.ES2022,
    ...language,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    removeComments: true,
  };
}

type Emitted = Pick<Compiled, "code" | "sourceMap">;
type Form = { withMap?: boolean; isTraced?: boolean };

function emit(source: Source, form: Form): Emitted {
  const { path, text } = source;
  if (isDeclarationFile(path)) return { code: wrapped("") };
  if (isDataFile(path)) return { code: wrapped(`module.exports = JSON.parse(${JSON.stringify(text)});`) };
  return tryToEmit(source, form) ?? refusedAtItsLine(source);
}

function tryToEmit(
  { path, text, options, trusted, isScript = false, callsAnswersGlobals }: Source,
  { withMap = false, isTraced = false }: Form,
): Emitted | undefined {
  const found = { hasTopLevelAwait: false, isSloppy: false };
  const before = isTraced ? [instrument] : [];
  const after = [runnerWorkarounds, moduleForm(found)];
  if (/\b(vi|jest)\.(un)?mock\(/.test(text)) after.unshift(hoistingFromBlocks);
  if (callsAnswersGlobals) after.push(globalsCalledAlone);
  if (trusted && /\.\s*should\b/.test(text)) after.push(shouldAsCall);
  if (isJavaScriptFile(path)) before.push(sloppyMode(path, found));
  if (isJavaScriptFile(path) || isScript) after.push(scriptForm(isScript));
  try {
    const { outputText, sourceMapText } = ts.transpileModule(text, {
      fileName: `module.${kindOf(path)}`,
      compilerOptions: { ...emitOptions(options), sourceMap: withMap },
      transformers: { before, after },
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    });
    const body = outputText.replace(/^#!.*/, "").replace(/\/\/# sourceMappingURL=.*$/, "");
    return { code: wrapped(body, found), sourceMap: sourceMapText };
  } catch {
    return undefined;
  }
}

function kindOf(path: string): string {
  if (isJavaScriptFile(path)) return "jsx";
  return /\.tsx$/i.test(path) ? "tsx" : "ts";
}

/** The compiler parses some code that it cannot emit, such as a class with no name. That becomes a syntax error. */
function refusedAtItsLine(source: Source): Emitted {
  const file = parse("", source.path, source.text);
  const culprit = file.statements.find(
    (statement) => !tryToEmit({ ...source, text: statement.getText() }, {}),
  );
  const { line } = file.getLineAndCharacterOfPosition(culprit?.getStart() ?? 0);
  return { code: wrapped(`${"\n".repeat(line)}@`) };
}

/** In the inner block a function cannot be declared twice, as in a module. */
function wrapped(body: string, { hasTopLevelAwait = false, isSloppy = false } = {}): string {
  const lines = `\n${withoutCensoredText(body)}\n`;
  return `${hasTopLevelAwait ? "async " : ""}function* (${LOADER}) {${isSloppy ? lines : `{${lines}}`}}`;
}

const maps = new WeakMap<Compiled, TraceMap>();

/** Where in the source a position in the compiled code came from. */
export function sourcePosition(module: Compiled, frame: Frame): { line: number; column: number } | undefined {
  // The wrapper takes the first line.
  if (frame.line < 2 || frame.column < 1) return undefined;
  let map = maps.get(module);
  if (!map) {
    const sourceMap = module.sourceMap ?? emit(module, { withMap: true }).sourceMap;
    if (!sourceMap) return { line: frame.line - 1, column: 1 };
    map = new TraceMap(sourceMap);
    maps.set(module, map);
  }
  const { line, column } = originalPositionFor(map, { line: frame.line - 1, column: frame.column - 1 });
  return line === null ? undefined : { line, column: column + 1 };
}
