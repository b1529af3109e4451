import { ts } from "ts-morph";
import { mappedFrom } from "../compiler/internals.js";

type Identity = ts.Symbol | ts.Type;

/** The same for `IBox<T>` and `IBox<string>`, and for a type and its alias. */
function identityOf(type: ts.Type): Identity {
  // Every `Pick` and `Record` shares one symbol.
  return isMapped(type) ? type : (type.getSymbol() ?? type);
}

function isMapped(type: ts.Type): boolean {
  return Boolean(
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped,
  );
}

/** The `T` of `Readonly<T>`, `Pick<T, …>` and the like. */
export function sourceOf(type: ts.Type): ts.Type | undefined {
  const source = isMapped(type) ? mappedFrom(type) : undefined;
  return source && source !== type && !(source.flags & ts.TypeFlags.Unknown) ? source : undefined;
}

/** The `T` of a view that keeps all of it. `Omit<T, …>` and `Partial<T>` promise less, so they are not `T`. */
function viewedBy(type: ts.Type): ts.Type | undefined {
  const source = sourceOf(type);
  const isOptional = (member: ts.Symbol): boolean => Boolean(member.flags & ts.SymbolFlags.Optional);
  const isKept = (member: ts.Symbol): boolean =>
    type
      .getProperties()
      .some((each) => each.name === member.name && (isOptional(member) || !isOptional(each)));
  return source?.getProperties().every(isKept) ? source : undefined;
}

function partsOf(type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types.flatMap(partsOf);
  const viewed = viewedBy(type);
  return viewed ? partsOf(viewed) : [type];
}

/** The types named in `extends` and `implements` clauses, and the parts of `A & B`. */
export function parentsOf(type: ts.Type, checker: ts.TypeChecker, keyword?: ts.SyntaxKind): ts.Type[] {
  if (type.isIntersection()) return [...type.types];
  // A mixin extends its type parameter.
  const viewed = viewedBy(type) ?? (type.isTypeParameter() ? type.getConstraint() : undefined);
  if (viewed) return [viewed];
  return (type.getSymbol()?.declarations ?? [])
    .flatMap((node) =>
      ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? (node.heritageClauses ?? []) : [],
    )
    .filter(({ token }) => keyword === undefined || token === keyword)
    .flatMap(({ types }) => types.map((node) => checker.getTypeAtLocation(node)));
}

/** The type itself and all that it declares to inherit from, however many steps away. */
export function lineageOf(type: ts.Type, checker: ts.TypeChecker, keyword?: ts.SyntaxKind): ts.Type[] {
  const lineage = new Set([type]);
  for (const each of lineage) for (const parent of parentsOf(each, checker, keyword)) lineage.add(parent);
  return [...lineage];
}

/** Views such as `Readonly<T>` count as `T`, on either side. */
export function includesType(types: readonly ts.Type[], wanted: ts.Type): boolean {
  const identities = new Set(types.flatMap(partsOf).map(identityOf));
  return partsOf(wanted).every((part) => identities.has(identityOf(part)));
}
