import { ts } from "ts-morph";
import { isStackOverflow } from "../compiler/budget.js";
import { syntaxErrors } from "../compiler/internals.js";
import { blanked, locationAt, locationOf, parse } from "../compiler/source-files.js";
import type { Exercise } from "../course/course.js";
import type { Notice } from "../result/result.js";
import type { TextFiles } from "../shared/files.js";
import { resolveImport } from "../shared/resolve-import.js";
import type { HandedIn } from "../submission/submission.js";
import * as say from "../wording/answer.js";
import { explainSyntaxError } from "./explain-diagnostic.js";
import { causes, type Failure } from "./failure.js";
import { unexportedNames, withExportList } from "./implicit-exports.js";

const NESTING_LIMIT = 400;

/** The files that decide one exercise's mark: the entry, what it imports, and the given files. */
export interface PreparedAnswer {
  exercise: Exercise;
  files: ReadonlyMap<string, ts.SourceFile>;
  /** Names that count as exported only because the exercise has `exportsOptional`. */
  implicitExports: readonly string[];
  notices: Notice[];
}

/** Gives a failure if no check can run at all. */
export function prepareAnswer(exercise: Exercise, handedIn: HandedIn | undefined): PreparedAnswer | Failure {
  const { entry, folder, given } = exercise;
  if (!handedIn) return { message: say.notHandedIn(folder), cause: causes.absent(entry) };
  const texts = new Map([...withoutCopies(handedIn.files, given), ...given]);
  const paths = [...texts.keys()];
  const entryPath = resolveImport("", `./${entry}`, paths);
  if (!entryPath)
    return { message: say.noEntryFile(entry, [...handedIn.files.keys()]), cause: causes.answer };

  const files = new Map<string, ts.SourceFile>();
  const notices: Notice[] = [];
  const reached = new Set([entryPath, ...given.keys()]);
  for (const path of reached) {
    const parsed = parseWithinLimit(folder, path, texts.get(path) as string);
    if (!parsed) return { message: say.nestedTooDeeply(path, NESTING_LIMIT), cause: causes.answer };
    const [error] = syntaxErrors(parsed);
    if (error)
      return {
        location: locationAt(parsed, error.start),
        ...explainSyntaxError(error),
        cause: causes.answer,
      };

    const ownPaths = paths.filter((each) => !given.has(each));
    const ambient = parsed.statements.filter((statement) => reachesOutside(statement, path, ownPaths));
    const removed = given.has(path) ? [] : ambient;
    notices.push(...removed.map((node) => ({ message: say.AMBIENT_IGNORED, location: locationOf(node) })));
    files.set(path, removed.length > 0 ? parse(folder, path, blanked(parsed.text, removed)) : parsed);

    for (const { fileName } of ts.preProcessFile(parsed.text).importedFiles) {
      reached.add(resolveImport(path, fileName, paths) ?? entryPath);
    }
  }

  const implicitExports = exercise.exportsOptional ? unexportedNames(entryPath, files) : [];
  if (implicitExports.length > 0) {
    const { text } = files.get(entryPath) as ts.SourceFile;
    files.set(entryPath, parse(folder, entryPath, withExportList(text, implicitExports)));
  }
  return { exercise, files, implicitExports, notices };
}

/** Drops the student's copies of given files, in any letter case. */
function withoutCopies(files: TextFiles, given: TextFiles): [string, string][] {
  const names = [...given.keys()].map((path) => path.toLowerCase());
  return [...files].filter(([path]) => !names.includes(path.toLowerCase()));
}

/** `declare global` and `declare module` would change what the tests and the other exercises see. */
function reachesOutside(statement: ts.Statement, path: string, ownPaths: readonly string[]): boolean {
  if (ts.isNamespaceExportDeclaration(statement)) return true;
  if (!ts.isModuleDeclaration(statement)) return false;
  if (ts.isStringLiteral(statement.name)) return !resolveImport(path, statement.name.text, ownPaths);
  return Boolean(statement.flags & ts.NodeFlags.GlobalAugmentation);
}

/** The compiler recurses, and where its stack would overflow depends on the machine. A limit does not. */
function parseWithinLimit(folder: string, path: string, text: string): ts.SourceFile | undefined {
  const isTooDeep = (node: ts.Node, depth: number): boolean =>
    depth > NESTING_LIMIT || Boolean(node.forEachChild((child) => isTooDeep(child, depth + 1)));
  try {
    const file = parse(folder, path, text);
    return isTooDeep(file, 0) ? undefined : file;
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}
