import { SyntaxKind, ts } from "ts-morph";
import { isErrorType } from "../../compiler/internals.js";
import { isBuiltIn } from "../../compiler/source-files.js";
import type { Answer } from "../answer.js";
import { isPublic } from "./members.js";

/** Generic types can go on producing new ones for ever. */
const DEPTH_LIMIT = 12;

/** The declarations, among all that the exports show, whose type holds `any`. */
export function publicAnys({ checker, surface, files }: Answer): ts.Declaration[] {
  const found = new Set<ts.Declaration>();
  const seen = new Set<ts.Type>();
  const isOwn = (node: ts.Declaration | undefined): node is ts.Declaration =>
    node !== undefined && files.includes(node.getSourceFile());

  function visitSymbol(symbol: ts.Symbol, depth: number): void {
    const declaration = symbol.declarations?.[0];
    if (!isOwn(declaration) || isMixinArguments(declaration)) return;
    if (symbol.flags & ts.SymbolFlags.Type)
      visit(checker.getDeclaredTypeOfSymbol(symbol), declaration, depth);
    if (symbol.flags & ts.SymbolFlags.Value) visit(checker.getTypeOfSymbol(symbol), declaration, depth);
  }

  function visit(type: ts.Type, owner: ts.Declaration, depth: number): void {
    if (type.flags & ts.TypeFlags.Any && !isErrorType(type)) found.add(owner);
    if (depth > DEPTH_LIMIT || seen.has(type)) return;
    const inner = typesInside(type, checker);
    // `any[]` is one type wherever it is written, and each place counts.
    if (!inner.some((each) => each.flags & ts.TypeFlags.Any)) seen.add(type);
    for (const each of inner) visit(each, owner, depth + 1);
    if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return;

    const isMapped = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
    for (const member of type.getProperties().filter(isPublic)) {
      // The members of `Record<"a" | "b", any>` are declared nowhere.
      if (isMapped && !member.declarations?.length) visit(checker.getTypeOfSymbol(member), owner, depth + 1);
      else visitSymbol(member, depth + 1);
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (!isOwn(signature.declaration)) continue;
      for (const parameter of signature.getParameters()) visitSymbol(parameter, depth + 1);
      const named = ts.getNameOfDeclaration(signature.declaration) ? signature.declaration : owner;
      visit(signature.getReturnType(), named, depth + 1);
      const guarded = checker.getTypePredicateOfSignature(signature)?.type;
      if (guarded) visit(guarded, named, depth + 1);
    }
  }

  for (const symbol of surface) visitSymbol(symbol, 0);
  return [...found];
}

function typesInside(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (type.flags & ts.TypeFlags.TypeParameter)
    return [type.getConstraint(), type.getDefault()].flatMap((each) => each ?? []);
  if (!(type.flags & ts.TypeFlags.Object) || isIteratorsEnd(type)) return [];
  const indexed = checker.getIndexInfosOfType(type).map((info) => info.type);
  if (!((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference)) return indexed;
  const parameters = (type as ts.TypeReference).target.typeParameters ?? [];
  // Defaults are the library's doing: `Iterable<T>` is `Iterable<T, any, any>`.
  const written = checker
    .getTypeArguments(type as ts.TypeReference)
    .filter((argument, index) => parameters[index] && parameters[index].getDefault() !== argument);
  return [...written, ...indexed];
}

/** `IteratorResult<T>` is a union that holds `IteratorReturnResult<any>`, by the library's default. */
function isIteratorsEnd(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return symbol?.name === "IteratorReturnResult" && Boolean(symbol.declarations?.some(isBuiltIn));
}

/** TypeScript demands `...args: any[]` of a mixin's constructor. */
export function isMixinArguments(node: ts.Node): boolean {
  if (!ts.isParameter(node) || !node.dotDotDotToken) return false;
  if (node.parent.kind === SyntaxKind.ConstructorType || node.parent.kind === SyntaxKind.ConstructSignature)
    return true;
  return (
    ts.isConstructorDeclaration(node.parent) &&
    ts.findAncestor(node.parent.parent, ts.isFunctionLike) !== undefined
  );
}
