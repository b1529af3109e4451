import { ts } from "ts-morph";
import type { CompilerOptions } from "../../model/compiler-options.js";
import { type Aliases, resolveTypes } from "../../model/resolve-import.js";
import type { TestSetup } from "../../model/test-setup.js";
import { builtInsFor, untypedPackages } from "./built-ins.js";
import { checkingOptions } from "./options.js";
import { isJson, placeOf } from "./source-files.js";

/** One exercise's part of a program. The student's files can import only each other. */
export interface ProgramPart {
  answerFiles: readonly ts.SourceFile[];
  testFiles: readonly ts.SourceFile[];
  setup?: TestSetup;
}

export function createProgram(
  parts: readonly ProgramPart[],
  options: CompilerOptions = {},
  builtIns = builtInsFor(
    parts.flatMap(({ answerFiles, testFiles }) => [...answerFiles, ...testFiles]),
    options.lib,
  ),
): ts.Program {
  const packages = untypedPackages(parts.flatMap(({ setup }) => setup?.packages?.specifiers ?? []));
  const files = new Map([...builtIns, ...packages].map((file) => [file.fileName, file]));
  const visibleFrom = new Map<ts.SourceFile, readonly ts.SourceFile[]>();
  const aliasesIn = new Map<ts.SourceFile, Aliases | undefined>();
  for (const { answerFiles, testFiles, setup } of parts) {
    const all = [...answerFiles, ...testFiles];
    for (const file of all) {
      files.set(file.fileName, file);
      aliasesIn.set(file, setup?.aliases);
      visibleFrom.set(file, answerFiles.includes(file) ? answerFiles : all);
    }
  }

  function resolve(specifier: string, from: ts.SourceFile): ts.ResolvedModuleFull | undefined {
    const visible = visibleFrom.get(from) ?? [];
    const paths = visible.map((file) => placeOf(file)?.path ?? "");
    const path = resolveTypes(placeOf(from)?.path ?? "", specifier, paths, aliasesIn.get(from));
    const target = visible[paths.indexOf(path ?? "")];
    if (!target) return undefined;
    return { resolvedFileName: target.fileName, extension: extensionOf(target) };
  }

  return ts.createProgram([...files.keys()], checkingOptions(options), {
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

function extensionOf(file: ts.SourceFile): string {
  if (isJson(file.fileName)) return ".json";
  return file.isDeclarationFile ? ".d.ts" : ".ts";
}
