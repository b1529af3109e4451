import { ts } from "ts-morph";
import type { Exercise } from "../../model/course.js";
import { resolveImport } from "../../model/resolve-import.js";
import type { TextFiles } from "../../model/text-files.js";
import { AMBIENT_IGNORED } from "../../wording/answer.js";
import { allBuiltIns } from "../compiler/built-ins.js";
import { syntaxErrors } from "../compiler/internals.js";
import { createProgram } from "../compiler/program.js";
import { blanked, locationOf, parse } from "../compiler/source-files.js";
import { declaredNames, hasModifier } from "./implicit-exports.js";
import { parseWithinLimits } from "./parse-limits.js";
import type { PreparedAnswer } from "./prepared-answer.js";

type Files = ReadonlyMap<string, ts.SourceFile>;

/** Their members show on the student's own types, and on the values that tests pass. */
const EVERYWHERE = /^(Object|(Callable|Newable)?Function|String|Number|Boolean|(Readonly)?Array)$/;
const NOTICES_SHOWN = 5;

/** `declare global` and `declare module` could change what the tests and the other exercises see. */
export function confineAmbient(
  { folder, given }: Exercise,
  written: Files,
): Pick<PreparedAnswer, "files" | "withGlobals" | "notices"> {
  const [files, withGlobals] = [new Map(written), new Map(written)];
  const ignored: ts.Node[] = [];
  let hasGlobals = false;
  for (const [path, file] of written) {
    if (given.has(path)) continue;
    const without = (nodes: readonly ts.Node[]): ts.SourceFile =>
      nodes.length === 0 ? file : parse(folder, path, blanked(file.text, nodes));
    const foreign = file.statements.filter((each) => reachesOutside(each, path, written, given));
    const blocks = file.statements.filter(isGlobalBlock);
    const globals = blocks.flatMap(bodyOf);
    const harmful = globals.filter((each) => !isHarmless(each));

    files.set(path, without([...foreign, ...blocks]));
    withGlobals.set(path, without([...foreign, ...harmful]));
    hasGlobals ||= harmful.length < globals.length;
    ignored.push(...[...foreign, ...harmful].slice(0, NOTICES_SHOWN));
  }
  const notices = ignored.map((node) => ({ message: AMBIENT_IGNORED, location: locationOf(node) }));
  return { files, withGlobals: hasGlobals ? withGlobals : undefined, notices };
}

/** A `.d.ts` file with no import or export is one `declare global`. It counts if the answer uses a name of it. */
export function globalDeclarationFiles(
  folder: string,
  spare: TextFiles,
  used: Files,
): [string, ts.SourceFile][] {
  const isUsed = (name: string): boolean => [...used.values()].some(({ text }) => text.includes(name));
  return [...spare].flatMap(([path, text]): [string, ts.SourceFile][] => {
    if (!path.endsWith(".d.ts") || /^[ \t]*(import|export)\b/m.test(text)) return [];
    const file = parseWithinLimits(folder, path, `declare global {${text}\n}`)?.file;
    if (!file || syntaxErrors(file).length > 0) return [];
    return file.statements.filter(isGlobalBlock).flatMap(bodyOf).flatMap(declaredNames).some(isUsed)
      ? [[path, file]]
      : [];
  });
}

function isGlobalBlock(statement: ts.Statement): statement is ts.ModuleDeclaration {
  return ts.isModuleDeclaration(statement) && Boolean(statement.flags & ts.NodeFlags.GlobalAugmentation);
}

function bodyOf({ body }: ts.ModuleDeclaration): readonly ts.Statement[] {
  return body && ts.isModuleBlock(body) ? body.statements : [];
}

let builtIns: ts.TypeChecker | undefined;

/** A new name, or optional properties such as `interface Error { code?: string }`. */
function isHarmless(statement: ts.Statement): boolean {
  builtIns ??= createProgram([], {}, allBuiltIns()).getTypeChecker();
  const names = declaredNames(statement);
  const isBuiltIn = (name: string): boolean =>
    Boolean(builtIns?.resolveName(name, undefined, ts.SymbolFlags.All, false));
  if (names.length > 0 && !names.some(isBuiltIn)) return true;
  return (
    ts.isInterfaceDeclaration(statement) &&
    !EVERYWHERE.test(statement.name.text) &&
    !statement.heritageClauses &&
    statement.members.every((member) => ts.isPropertySignature(member) && member.questionToken)
  );
}

/** A module may be added to only where it is the student's, and declares that very name: a re-export leads further. */
function reachesOutside(statement: ts.Statement, path: string, files: Files, given: TextFiles): boolean {
  if (ts.isNamespaceExportDeclaration(statement)) return true;
  if (!ts.isModuleDeclaration(statement) || !ts.isStringLiteral(statement.name)) return false;
  const target = resolveImport(path, statement.name.text, [...files.keys()]);
  if (!target || given.has(target)) return true;
  const statements = files.get(target)?.statements ?? [];
  if (statements.some((each) => ts.isExportAssignment(each) && each.isExportEquals)) return true;
  const own = statements
    .filter((each) => ts.isInterfaceDeclaration(each) || ts.isClassDeclaration(each))
    .filter((each) => hasModifier(each, "ExportKeyword") && !hasModifier(each, "DefaultKeyword"))
    .flatMap(declaredNames);
  return !bodyOf(statement).every((each) => ts.isInterfaceDeclaration(each) && own.includes(each.name.text));
}
