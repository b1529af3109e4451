import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (file: ts.SourceFile): string =>
    file.statements
      .map((statement) =>
        ts.isModuleDeclaration(statement) &&
        UNUSED_MODULE.test(statement.name.getText(file).replaceAll("'", '"'))
          ? `declare module ${statement.name.getText(file)};`
          : printer.printNode(ts.EmitHint.Unspecified, statement, file),
      )
      .join("\n")
      .replace(/^ +/gm, "");

  // undici's types describe only fetch, which answers cannot use.
  const files = program.getSourceFiles().filter((file) => !file.fileName.includes("undici-types"));
  const isTsd = (file: ts.SourceFile): boolean => file.fileName.endsWith("assertions/assert.d.ts");
  const isLanguage = (file: ts.SourceFile): boolean => program.isSourceFileDefaultLibrary(file);
  const tsd = files
    .filter(isTsd)
    .map((file) => `declare module "tsd" {\n${print(file).replaceAll("declare ", "")}\n}`);
  const language = [...files.filter(isLanguage).map(print), ...tsd].join("\n");
  const node = files.filter((file) => !isLanguage(file) && !isTsd(file));
  const nodeGlobals = node.filter((file) => !ts.isExternalModule(file)).map(print);
  const nodeModules = node.filter((file) => ts.isExternalModule(file)).map(print);

  writeFileSync(join(folder, "core.json"), JSON.stringify({ language, ...nodeWords(program) }));
  writeFileSync(join(folder, "node.json"), JSON.stringify([nodeGlobals.join("\n"), ...nodeModules]));
  return files.map((file) => file.fileName);
}
