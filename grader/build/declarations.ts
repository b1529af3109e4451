import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { nodeWords } from "./node-words.js";
import { ROOT } from "./paths.js";

/** A quarter of Node's declarations, for modules that no answer can run. They are declared without types. */
const UNUSED_MODULE = /^"(node:)?(cluster|http2|inspector(\/promises)?|repl|test(\/reporters)?|v8)"$/;

/**
 * Writes the language's, Node's and tsd's declarations joined up and without comments, so that they load
 * much faster than the originals. Returns the files that went in.
 */
export function writeDeclarations(folder: string): string[] {
  const exercises = join(ROOT, "exercises");
  const config = JSON.parse(readFileSync(join(exercises, "tsconfig.base.json"), "utf8"));
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, exercises);
  const assertions = join(ROOT, "node_modules", "tsd", "dist", "lib", "assertions", "assert.d.ts");
  const program = ts.createProgram([assertions], {
    ...options,
    typeRoots: [join(ROOT, "node_modules", "@types")],
  });

  const files = program.getSourceFiles();
  const isLanguage = (file: ts.SourceFile): boolean => program.isSourceFileDefaultLibrary(file);
  const node = files.filter((file) => !isLanguage(file) && !isTsd(file) && !isFetch(file));
  const nodeGlobals = node.filter((file) => !ts.isExternalModule(file)).map(print);
  const nodeModules = node.filter((file) => ts.isExternalModule(file)).map(print);

  const write = (name: string, value: unknown): void =>
    writeFileSync(join(folder, name), JSON.stringify(value));
  write("core.json", {
    language: files.filter(isLanguage).map(print).join("\n"),
    tsd: files
      .filter(isTsd)
      .map((file) => asModule("tsd", print(file)))
      .join("\n"),
    ...nodeWords(program),
  });
  write("node.json", {
    node: [nodeGlobals.join("\n"), ...nodeModules],
    fetch: files.filter(isFetch).map(fetchModule).join("\n"),
  });
  write("libs.json", libraries());
  return files.map((file) => file.fileName);
}

const isTsd = (file: ts.SourceFile): boolean => file.fileName.endsWith("assertions/assert.d.ts");
const isFetch = (file: ts.SourceFile): boolean => file.fileName.includes("/undici-types/");

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function print(file: ts.SourceFile): string {
  return file.statements
    .map((statement) =>
      ts.isModuleDeclaration(statement) &&
      UNUSED_MODULE.test(statement.name.getText(file).replaceAll("'", '"'))
        ? `declare module ${statement.name.getText(file)};`
        : printer.printNode(ts.EmitHint.Unspecified, statement, file),
    )
    .join("\n")
    .replace(/^ +/gm, "");
}

function asModule(name: string, text: string): string {
  return `declare module "${name}" {\n${text.replaceAll("declare ", "")}\n}`;
}

/** The grader finds only the student's files by path, so these import each other by name. */
function fetchModule(file: ts.SourceFile): string {
  const name = basename(file.fileName, ".d.ts");
  const text = print(file).replace(/(["'])\.\//g, "$1undici-types/");
  return asModule(name === "index" ? "undici-types" : `undici-types/${name}`, text);
}

/** All that a course's `lib` can name, in the compiler's order. */
function libraries(): Record<string, { text: string; needs: string[] }> {
  const { libMap } = ts as unknown as { libMap: Map<string, string> };
  const nameOfFile = (fileName: string): string => fileName.slice("lib.".length, -".d.ts".length);
  const entries = [...libMap].map(([name, fileName]) => {
    const isAlias = name !== nameOfFile(fileName);
    if (isAlias) return [name, { text: "", needs: [nameOfFile(fileName)] }];
    const path = join(dirname(ts.getDefaultLibFilePath({})), fileName);
    const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
    return [name, { text: print(file), needs: file.libReferenceDirectives.map((each) => each.fileName) }];
  });
  return Object.fromEntries(entries);
}
