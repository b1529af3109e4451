import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import { nearest } from "../../model/nearest.js";
import { resolveImport } from "../../model/resolve-import.js";
import * as say from "../../wording/structure.js";
import { declaredNames, hasModifier } from "../answer/implicit-exports.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { descendants, locationOf, parse, placeOf, resetParser } from "../compiler/source-files.js";
import type { CheckedCode } from "./checked-code.js";
import { hasContent } from "./named.js";

const SPARE_FILE_LIMIT = 100_000;

/** Tells apart a name that is not exported, in the wrong place, misspelt, and not there at all. */
export function explainMissingExport(name: string, answer: CheckedCode): Failure {
  const { entry } = answer.exercise;
  const unread = answer.prepared.unread.find(({ names }) => names.includes(name));
  if (unread) return { ...unread.failure, explains: [causes.export(name)] };
  const failure =
    notExported(name, answer) ??
    misplaced(name, answer) ??
    explainOtherFile(name, answer) ??
    misspelt(name, answer) ??
    fromNowhere(name, answer);
  if (failure) return { cause: causes.export(name), isMisnamed: true, ...failure };
  return {
    message: say.missingExport(name, entry),
    location: { file: entry, line: 1 },
    cause: causes.absent(name),
  };
}

function notExported(name: string, answer: CheckedCode): Failure | undefined {
  const symbol = answer.topLevel(name);
  const declaration = symbol?.declarations?.find((node) => answer.owns(node));
  if (!declaration) return undefined;
  const location = locationOf(declaration);
  const [alias] = [...answer.exports].find(([, exported]) => exported === symbol) ?? [];
  if (alias === "default") return { message: say.defaultExport(name), location };
  if (alias) return { message: say.exportedAs(name, alias), location };
  if (declaration.getSourceFile() !== answer.entry)
    return { message: say.notReExported(name, location.file, answer.exercise.entry), location };
  const isPublic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Public;
  return { message: isPublic ? say.publicForExport(name) : say.notExported(name), location };
}

function misplaced(name: string, { files }: CheckedCode): Failure | undefined {
  const isNamesake = (node: ts.Node): node is ts.Statement | ts.ClassElement =>
    ts.isClassElement(node)
      ? node.name?.getText() === name
      : ts.isStatement(node) && declaredNames(node).includes(name);
  for (const node of files.flatMap((file) => descendants(file, isNamesake))) {
    const holder = ts.findAncestor(
      node.parent,
      (each) => ts.isModuleDeclaration(each) || ts.isClassLike(each) || ts.isFunctionLike(each),
    );
    // `const total = …` inside a function is a local variable that happens to share the name.
    const isLocal = ts.isVariableStatement(node) && !hasContent(node);
    if (ts.isSourceFile(node.parent) || (isLocal && holder && ts.isFunctionLike(holder))) continue;
    const kind = !holder
      ? "block"
      : ts.isModuleDeclaration(holder)
        ? "namespace"
        : ts.isClassLike(holder)
          ? "class"
          : "function";
    const holderName = holder && ts.getNameOfDeclaration(holder as ts.Declaration)?.getText();
    return { message: say.misplaced(name, kind, holderName), location: locationOf(node) };
  }
  return undefined;
}

/** Finds the name, with something in it, in a file that the entry does not export it from. */
export function explainOtherFile(
  name: string,
  answer: CheckedCode,
  stub?: ts.Declaration,
): Failure | undefined {
  const { entry } = answer.exercise;
  const file = [...answer.files, ...spareFiles(answer)].find(
    (each) =>
      each !== stub?.getSourceFile() &&
      each.statements.some((statement) => declaredNames(statement).includes(name) && hasContent(statement)),
  );
  const path = file && placeOf(file)?.path;
  if (!path) return undefined;
  return {
    message: stub ? say.stubInTheWay(name, path) : say.notReExported(name, path, entry),
    location: locationOf(stub ?? answer.entry),
    cause: causes.export(name),
  };
}

const parsedSpares = new WeakMap<PreparedAnswer, ts.SourceFile[]>();

/** Those that mention a name of the task. Whatever is wrong with them costs nothing, since nothing imports them. */
function spareFiles({ prepared, taskNames }: CheckedCode): ts.SourceFile[] {
  const files =
    parsedSpares.get(prepared) ??
    [...prepared.spare]
      .filter(([path, text]) => !path.endsWith(".d.ts") && text.length < SPARE_FILE_LIMIT)
      .filter(([, text]) => [...taskNames].some((name) => text.includes(name)))
      .flatMap(([path, text]) => {
        try {
          return [parse(prepared.exercise.folder, path, text)];
        } catch {
          resetParser();
          return [];
        }
      });
  parsedSpares.set(prepared, files);
  return files;
}

function misspelt(name: string, answer: CheckedCode): Failure | undefined {
  const locals = answer.entry.statements.filter(
    (each) => !hasModifier(each, "ExportKeyword") && hasContent(each),
  );
  const candidates = [...answer.exports.keys(), ...locals.flatMap(declaredNames)];
  const slip = nearest(
    name,
    candidates.filter((each) => !answer.taskNames.has(each)),
  );
  const declaration = slip && (answer.exports.get(slip) ?? answer.topLevel(slip))?.declarations?.[0];
  return declaration
    ? { message: say.misspeltExport(name, slip), location: locationOf(declaration) }
    : undefined;
}

/** The name may be meant to come from a file that is not part of the answer. */
function fromNowhere(name: string, answer: CheckedCode): Failure | undefined {
  const paths = [...answer.prepared.files.keys()];
  for (const file of answer.files) {
    for (const statement of file.statements) {
      if (!ts.isExportDeclaration(statement) && !ts.isImportDeclaration(statement)) continue;
      const from = statement.moduleSpecifier;
      if (!from || !ts.isStringLiteral(from) || answer.checker.getSymbolAtLocation(from)) continue;
      if (resolveImport(placeOf(file)?.path ?? "", from.text, paths)) continue;
      const isStar = ts.isExportDeclaration(statement) && !statement.exportClause;
      if (!isStar && !descendants(statement, ts.isIdentifier).some(({ text }) => text === name)) continue;
      const location = locationOf(statement);
      return { message: say.fromNowhere(name, from.text), location, cause: causes.at(location) };
    }
  }
  return undefined;
}
