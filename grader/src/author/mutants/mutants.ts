import { ts } from "ts-morph";
import { syntaxErrors } from "../../engine/compiler/internals.js";
import { locationAt, parse } from "../../engine/compiler/source-files.js";
import { isCodeFile } from "../../model/code-files.js";
import type { Exercise } from "../../model/course.js";
import type { Location } from "../../model/location.js";
import type { TextFiles } from "../../model/text-files.js";
import { type Change, excerpt } from "./change.js";
import { codeChanges } from "./code-changes.js";
import { isErrorMessage, isFreeChoiceOfType } from "./same-answer.js";
import { publicSurface } from "./surface.js";
import { typeChanges } from "./type-changes.js";

/** The reference with one change. */
export interface Mutant {
  /** The declaration and the change. It holds no line number, so it outlives edits elsewhere. */
  name: string;
  location: Location;
  /** True if only types are changed, so the code runs as before. */
  typesOnly: boolean;
  files: TextFiles;
}

export function mutantsOf(reference: TextFiles, { folder, entry, given, checks }: Exercise): Mutant[] {
  const code = [...reference, ...given].filter(([path]) => isCodeFile(path));
  const parsed = new Map(code.map(([path, text]) => [path, parse(folder, path, text)]));
  const files = [...parsed.values()];
  // Where only behaviour is marked, no check is meant to notice a type.
  const marksTypes = checks.some(({ layer }) => layer !== "behaviour");
  const surface = publicSurface(marksTypes ? files : []);
  const uses = new Map<string, number>();
  const mutants: Mutant[] = [];

  for (const [path, file] of parsed) {
    if (given.has(path)) continue;
    const seen = new Set([file.text]);
    const add = (change: Change, typesOnly: boolean): void => {
      const { start, end } = change.span ?? { start: change.node.getStart(), end: change.node.end };
      const text = file.text.slice(0, start) + change.to + file.text.slice(end);
      if (seen.has(text) || syntaxErrors(parse(folder, path, text)).length > 0) return;
      seen.add(text);
      const name = nameOf(change, path === entry ? [] : [path]);
      const count = (uses.get(name) ?? 0) + 1;
      uses.set(name, count);
      mutants.push({
        name: count === 1 ? name : `${name} (${count})`,
        location: locationAt(file, start),
        typesOnly,
        files: new Map([...reference, [path, text]]),
      });
    };
    const visit = (node: ts.Node, runs: boolean): void => {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || isErrorMessage(node)) return;
      if (surface.has(node) && !isFreeChoiceOfType(node, files))
        for (const change of typeChanges(node)) add(change, true);
      const isCode = runs && !ts.isTypeNode(node);
      if (isCode) for (const change of codeChanges(node)) add(change, false);
      node.forEachChild((child) => visit(child, isCode));
    };
    file.forEachChild((statement) => visit(statement, true));
  }
  return mutants;
}

function nameOf({ node, to, label }: Change, prefix: readonly string[]): string {
  const scope = scopeOf(node.parent).join(".");
  const change = label ?? `${excerpt(node.getText())} -> ${excerpt(to)}`;
  return [...prefix, scope, change].filter(Boolean).join(": ");
}

/** Such as `["Circle", "constructor", "radius"]`. */
function scopeOf(node: ts.Node): string[] {
  if (ts.isSourceFile(node)) return [];
  const isNamed =
    ts.isClassLike(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isParameter(node) ||
    (ts.isVariableDeclaration(node) && ts.isSourceFile(node.parent.parent.parent ?? node));
  const name = ts.isConstructorDeclaration(node) ? "constructor" : isNamed && node.name?.getText();
  return [...scopeOf(node.parent), ...(name ? [excerpt(name)] : [])];
}
