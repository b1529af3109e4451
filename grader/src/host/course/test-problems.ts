import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { ts } from "ts-morph";
import { syntaxErrors } from "../../engine/compiler/internals.js";
import { descendants, locationAt, parse } from "../../engine/compiler/source-files.js";
import { isCodeFile } from "../../model/code-files.js";
import { type Exercise, isFaultsFile, isHiddenFile } from "../../model/course.js";
import { CourseError } from "../../model/errors.js";
import { isAliased, isRelative, resolveImport } from "../../model/resolve-import.js";
import { cannotSpyOn } from "../../wording/behaviour.js";
import * as say from "../../wording/course.js";
import { hasWord, KnownAnswers } from "./known-answers.js";
import { type NamesInFile, namesInFile } from "./names-in-file.js";
import { packagesFor, VI_NAMES } from "./test-modules.js";

/** Names that a test file has, beyond the globals that this process has too. */
const ALSO_IN_SCOPE = ["arguments", "require", "module", "exports", "__dirname", "__filename", "this"];

interface TestFile extends NamesInFile {
  path: string;
  exercise: Exercise;
  answers: KnownAnswers;
  refuse(node: ts.Node, problem: string): never;
}

/** Refuses the slips in test files that would fail every student, as far as their text shows them. */
export function checkTestFiles(courseRoot: string, exercise: Exercise): void {
  const answers = new KnownAnswers(courseRoot, exercise);
  for (const [path, text] of exercise.testFiles) {
    if (isFaultsFile(path, exercise) || !isCodeFile(path)) continue;
    const source = parse(exercise.folder, path, text);
    const refuseAt = (position: number, problem: string): never => {
      throw new CourseError(
        `${join(exercise.directory, path)}:${locationAt(source, position).line}`,
        problem,
      );
    };
    const [error] = syntaxErrors(source);
    if (error)
      refuseAt(error.start, say.syntaxError(ts.flattenDiagnosticMessageText(error.messageText, " ")));
    // What a project's tests can name depends on their framework, page and scripts. Running the solution shows it.
    if (exercise.project || exercise.setup.framework) continue;

    const refuse = (node: ts.Node, problem: string): never => refuseAt(node.getStart(), problem);
    const file: TestFile = { path, exercise, answers, refuse, ...namesInFile(source) };
    for (const statement of source.statements) {
      if (ts.isImportDeclaration(statement)) checkImport(statement, file);
      if (ts.isThrowStatement(statement)) refuse(statement, say.THROWS_WHILE_LOADING);
    }
    for (const name of file.used) checkUse(name, file);
  }
}

function checkImport(statement: ts.ImportDeclaration, file: TestFile): void {
  const specifier = (statement.moduleSpecifier as ts.StringLiteral).text;
  const { packages, aliases } = file.exercise.setup;
  const place = isRelative(specifier) ? posix.join(posix.dirname(file.path), specifier) : specifier;
  const isAlias = isAliased(place.replace(/\/$/, ""), aliases);
  if (isBuiltin(specifier) || isAlias || packages?.specifiers.includes(specifier)) return;
  const problemWith = isRelative(specifier)
    ? checkOwnImport(statement, specifier, file)
    : checkPackageImport(statement, specifier, file);
  for (const imported of descendants(statement, ts.isImportSpecifier)) {
    const problem = problemWith((imported.propertyName ?? imported.name).text, imported.name.text);
    if (problem) file.refuse(imported, problem);
  }
}

/** What is wrong with importing one name from a module that has been found. */
type NameProblem = (name: string, localName: string) => string | undefined;

function checkPackageImport(statement: ts.ImportDeclaration, specifier: string, file: TestFile): NameProblem {
  const packages = packagesFor(file.path);
  const exported = packages.get(specifier);
  const isValue = (name: string): boolean => file.used.some(({ text }) => text === name);
  // An import of types alone is dropped before the tests run.
  const isKept =
    !statement.importClause || descendants(statement, ts.isIdentifier).some(({ text }) => isValue(text));
  if (!exported && isKept) file.refuse(statement, say.testCannotImport(specifier, [...packages.keys()]));
  return (name, localName) =>
    exported && !exported.includes(name) && isValue(localName)
      ? say.noSuchExport(specifier, name, exported)
      : undefined;
}

function checkOwnImport(statement: ts.ImportDeclaration, specifier: string, file: TestFile): NameProblem {
  const { path, exercise, answers } = file;
  const { testFiles, given, entry } = exercise;
  const target = resolveImport(path, specifier, [...testFiles.keys(), ...given.keys(), entry]);
  if (!target && !answers.mayHaveFile(path, specifier)) {
    const wanted = posix.relative(posix.dirname(path), entry).replace(/\.ts$/, "");
    file.refuse(statement, say.noSuchTestImport(specifier, wanted));
  }
  if (target && isHiddenFile(target) && !isHiddenFile(path))
    file.refuse(statement, say.publicImportsHidden(specifier));

  const text = testFiles.get(target ?? "");
  if (target && text !== undefined)
    return (name) =>
      hasWord(text, name) || /export\s+(type\s+)?\*/.test(text) ? undefined : say.notInHelper(name, target);
  return (name) => (answers.mayExport(name) ? undefined : say.unknownToCourse(name, answers.rubricNames));
}

function checkUse(name: ts.Identifier, file: TestFile): void {
  const { text, parent } = name;
  if (text === "vi" && ts.isPropertyAccessExpression(parent) && !VI_NAMES.includes(parent.name.text))
    file.refuse(name, say.noSuchExport("vi", parent.name.text, VI_NAMES));
  if (isSpiedBuiltIn(name) && !file.declared.has(text)) file.refuse(name, cannotSpyOn(parent.getText()));
  if (file.declared.has(text) || text in globalThis || ALSO_IN_SCOPE.includes(text)) return;
  if (file.exercise.setup.environment === "dom") return;
  // The runner and the type tests have the language's newer built-ins, which this Node may lack.
  if (/^((Async)?DisposableStack|SuppressedError|(Async)?Iterator)$/.test(text)) return;
  const [from] = [...packagesFor(file.path)].find(([, names]) => names.includes(text)) ?? [];
  // Such a file was written for vitest's `globals` setting, and the runner gives it those names.
  if (from === "vitest" && !/from\s*["']vitest["']/.test(name.getSourceFile().text)) return;
  file.refuse(name, from ? say.notImported(text, from) : say.notDeclared(text));
}

/** Whether this is the `Array` of `vi.spyOn(Array.prototype, …)`. */
function isSpiedBuiltIn({ text, parent }: ts.Identifier): boolean {
  if (!(text in globalThis) || !ts.isPropertyAccessExpression(parent) || parent.name.text !== "prototype")
    return false;
  return ts.isCallExpression(parent.parent) && parent.parent.expression.getText() === "vi.spyOn";
}
