import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import { nearest } from "../../model/nearest.js";
import { resolveImport } from "../../model/resolve-import.js";
import { noDefaultExport, notTheDefault } from "../../wording/project.js";
import * as say from "../../wording/structure.js";
import { declaredNames, hasModifier } from "../answer/implicit-exports.js";
import { descendants, locationOf, placeOf } from "../compiler/source-files.js";
import type { CheckedCode } from "./checked-code.js";
import { describe, hasContent } from "./named.js";
import { spareFilesWith } from "./spare-files.js";

/** Tells apart a name that is not exported, in the wrong place, misspelt, and not there at all. */
export function explainMissingExport(name: string, answer: CheckedCode): Failure {
  const { entry, exportsOptional } = answer.exercise;
  const unread = answer.prepared.unread.find(({ names }) => names.includes(name));
  if (unread) return { ...unread.failure, alsoCovers: [causes.export(name)] };
  if (name === "default") return explainMissingDefault(answer);
  const failure =
    notExported(name, answer) ??
    misplaced(name, answer) ??
    explainOtherFile(name, answer) ??
    misspelt(name, answer) ??
    fromNowhere(name, answer);
  if (failure) return { cause: causes.export(name), isMisnamed: true, ...failure };
  return {
    message: say.missingExport(name, entry, !exportsOptional),
    location: { file: entry, line: 1 },
    cause: causes.absent(name),
  };
}

/** What was meant is likeliest the last thing that is exported, or else the last that is written. */
function explainMissingDefault({ entry, exercise }: CheckedCode): Failure {
  const written = entry.statements.filter((each) => declaredNames(each).length > 0 && hasContent(each));
  const meant = written.findLast((each) => hasModifier(each, "ExportKeyword")) ?? written.at(-1);
  const [name] = meant ? declaredNames(meant) : [];
  if (!meant || !name) {
    const location = { file: exercise.entry, line: 1 };
    return { message: noDefaultExport(exercise.entry), location, cause: causes.absent("default") };
  }
  return {
    message: notTheDefault(name, exercise.entry),
    location: locationOf(meant),
    cause: causes.export("default"),
    isMisnamed: true,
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

function misplaced(name: string, answer: CheckedCode): Failure | undefined {
  const isNamesake = (node: ts.Node): node is ts.Statement | ts.ClassElement =>
    ts.isClassElement(node)
      ? node.name?.getText() === name
      : ts.isStatement(node) && declaredNames(node).includes(name);
  for (const node of answer.files.flatMap((file) => descendants(file, isNamesake))) {
    const holder = ts.findAncestor(
      node.parent,
      (each) => ts.isModuleDeclaration(each) || ts.isClassLike(each) || ts.isFunctionLike(each),
    );
    // `const total = …` inside a function is a local variable that happens to share the name.
    const isLocal = ts.isVariableStatement(node) && !hasContent(node);
    if (ts.isSourceFile(node.parent) || (isLocal && holder && ts.isFunctionLike(holder))) continue;
    const holderName = holder && ts.getNameOfDeclaration(holder as ts.Declaration)?.getText();
    const message = say.misplaced(name, kindOfHolder(holder), holderName, !answer.exercise.exportsOptional);
    return { message, location: locationOf(node) };
  }
  return undefined;
}

function kindOfHolder(holder: ts.Node | undefined): string {
  if (!holder) return "block";
  if (ts.isModuleDeclaration(holder)) return "namespace";
  return ts.isClassLike(holder) ? "class" : "function";
}

/** Finds the name, with something in it, in a file that the entry does not export it from. */
export function explainOtherFile(
  name: string,
  answer: CheckedCode,
  stub?: ts.Declaration,
): Failure | undefined {
  const { entry } = answer.exercise;
  const file = [...answer.files, ...spareFilesWith(answer.prepared, (text) => text.includes(name))].find(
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

function misspelt(name: string, answer: CheckedCode): Failure | undefined {
  const locals = answer.entry.statements.filter(
    (each) => !hasModifier(each, "ExportKeyword") && hasContent(each),
  );
  const candidates = [...answer.exports.keys(), ...locals.flatMap(declaredNames)];
  const symbolOf = (each: string): ts.Symbol | undefined => answer.exports.get(each) ?? answer.topLevel(each);
  const slip = nearest(
    name,
    candidates.filter((each) => !answer.taskNames.has(each) && couldBeMeantAs(name, symbolOf(each), answer)),
  );
  const declaration = slip && symbolOf(slip)?.declarations?.[0];
  return declaration
    ? { message: say.misspeltExport(name, slip), location: locationOf(declaration) }
    : undefined;
}

/** A function is never a misspelt interface, however alike the names are. */
function couldBeMeantAs(
  name: string,
  symbol: ts.Symbol | undefined,
  { demands, checker }: CheckedCode,
): boolean {
  if (!symbol) return false;
  const found = describe(symbol.name, symbol, checker)?.kind;
  const isType = Boolean(symbol.flags & ts.SymbolFlags.Type) || found === "class";
  const wanted = demands.find((demand) => demand.name === name)?.kind;
  if (wanted) return wanted === "function" ? !isType : isType;
  // Only the tests speak of it, and by custom a type's name starts like `Ticket`.
  const looksLikeType = /^[A-Z].*[a-z]/.test(name);
  return isType === looksLikeType || symbol.name.toLowerCase() === name.toLowerCase();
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
