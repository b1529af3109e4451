import { ts } from "ts-morph";
import { resolveImport } from "../../model/resolve-import.js";
import { builtInsFor } from "./built-ins.js";
import { placeOf } from "./source-files.js";

/** As `exercises/tsconfig.base.json`. No tsconfig is read, so none can change a mark. */
export const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  esModuleInterop: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  noLib: true,
  types: [],
};

/** One exercise's part of a program. The student's files can import only each other. */
export interface ProgramPart {
  answerFiles: readonly ts.SourceFile[];
  testFiles: readonly ts.SourceFile[];
}

export function createProgram(
  parts: readonly ProgramPart[],
  builtIns = builtInsFor(parts.flatMap(({ answerFiles, testFiles }) => [...answerFiles, ...testFiles])),
): ts.Program {
  const files = new Map(builtIns.map((file) => [file.fileName, file]));
  const visibleFrom = new Map<ts.SourceFile, readonly ts.SourceFile[]>();
  for (const { answerFiles, testFiles } of parts) {
    const all = [...answerFiles, ...testFiles];
    for (const file of all) {
      files.set(file.fileName, file);
      visibleFrom.set(file, answerFiles.includes(file) ? answerFiles : all);
    }
  }

  function resolve(specifier: string, from: ts.SourceFile): ts.ResolvedModuleFull | undefined {
    const visible = visibleFrom.get(from) ?? [];
    const paths = visible.map((file) => placeOf(file)?.path ?? "");
    const target = visible[paths.indexOf(resolveImport(placeOf(from)?.path ?? "", specifier, paths) ?? "")];
    if (!target) return undefined;
    return { resolvedFileName: target.fileName, extension: target.isDeclarationFile ? ".d.ts" : ".ts" };
  }

  return ts.createProgram([...files.keys()], COMPILER_OPTIONS, {
    getSourceFile: (name) => files.get(name),
    fileExists: (name) => files.has(name),
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => "/built-in/language.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    resolveModuleNameLiterals: (literals, _name, _reference, _options, from) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
  });
}
