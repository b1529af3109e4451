import { ts } from "ts-morph";
import type { Answer } from "../answer.js";
import { isMixinArguments } from "./public-anys.js";

/**
 * The word `any` that this declaration's type comes from, if the student wrote one. It may stand in
 * an alias, a constraint or an index signature that the declaration only refers to.
 */
export function writtenAnyOf(declaration: ts.Declaration, answer: Answer): ts.Node | undefined {
  const places = new Set(typesWrittenIn(declaration));
  for (const node of places) {
    if (node.kind === ts.SyntaxKind.AnyKeyword) return node;
    if (isMixinArguments(node)) continue;
    node.forEachChild((child) => void places.add(child));
    const symbol = ts.isIdentifier(node) ? answer.checker.getSymbolAtLocation(node) : undefined;
    const referredTo = symbol ? (answer.resolve(symbol).declarations ?? []) : [];
    for (const each of referredTo.filter((other) => answer.owns(other)).flatMap(typesWrittenIn))
      places.add(each);
  }
  return undefined;
}

function typesWrittenIn(declaration: ts.Declaration): ts.Node[] {
  if (ts.isTypeParameterDeclaration(declaration))
    return [declaration.constraint, declaration.default].flatMap((each) => each ?? []);
  if (ts.isInterfaceDeclaration(declaration) || ts.isClassLike(declaration)) {
    // Named members are reported under their own names.
    const indexed = [...declaration.members].filter(ts.isIndexSignatureDeclaration).map(({ type }) => type);
    return [...indexed, ...(declaration.heritageClauses ?? []), ...(declaration.typeParameters ?? [])];
  }
  const { type } = declaration as { type?: ts.TypeNode };
  return type ? [type] : [];
}
