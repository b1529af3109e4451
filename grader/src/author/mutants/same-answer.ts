import { ts } from "ts-morph";
import { descendants } from "../../engine/compiler/source-files.js";
import { isSuperCall } from "./code-changes.js";
import { isPrivate } from "./surface.js";

// A change to one of these gives another right answer, which no check may refuse. docs/verify.md lists them.

export function isErrorMessage(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isNewExpression(parent))
    return (
      parent.arguments?.[0] === node &&
      /^(Range|Type|Syntax|Reference)?Error$/.test(parent.expression.getText())
    );
  if (!isSuperCall(parent) || parent.arguments[0] !== node) return false;
  const clauses = ts.findAncestor(parent, ts.isClassLike)?.heritageClauses ?? [];
  return clauses.some((clause) => /^extends\s+(Range|Type|Syntax|Reference)?Error$/.test(clause.getText()));
}

/** `files` are all of the answer's, given ones included. */
export function isFreeChoiceOfType(node: ts.Node, files: readonly ts.SourceFile[]): boolean {
  const member = node.parent;
  if (node.kind === ts.SyntaxKind.ReadonlyKeyword)
    return isPrivate(member) || promisedBy(member, files).some(isReadonly);
  // Any result at all fits an interface's `void`.
  return node.kind === ts.SyntaxKind.VoidKeyword && promisedBy(member, files).length > 0;
}

/** The members of the same name, in the interfaces that this member's class implements. */
function promisedBy(member: ts.Node, files: readonly ts.SourceFile[]): ts.TypeElement[] {
  const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
  const name = ts.getNameOfDeclaration(member as ts.Declaration)?.getText();
  if (!ts.isClassLike(owner) || name === undefined) return [];
  const declared = files.flatMap((file) => [
    ...descendants(file, ts.isInterfaceDeclaration),
    ...descendants(file, ts.isClassDeclaration),
  ]);
  const lineage = new Set<ts.ClassLikeDeclaration | ts.InterfaceDeclaration>([owner]);
  for (const { heritageClauses } of lineage) {
    const bases = (heritageClauses ?? []).flatMap(({ types }) =>
      types.map((type) => type.expression.getText()),
    );
    for (const each of declared) if (each.name && bases.includes(each.name.text)) lineage.add(each);
  }
  return [...lineage]
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ members }) => members.filter((each) => each.name?.getText() === name));
}

function isReadonly(member: ts.TypeElement): boolean {
  return Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly);
}
