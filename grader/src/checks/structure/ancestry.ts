import { ts } from "ts-morph";
import { isBuiltIn } from "../../compiler/source-files.js";

type Identity = ts.Symbol | ts.Type;

/** The same for `IBox<T>` and `IBox<string>`, and for a type and its alias. */
function identityOf(type: ts.Type): Identity {
  return wrappedBy(type) ? type : (type.getSymbol() ?? type);
}

/** The `T` of `Readonly<T>`, `Pick<T, …>` and the like. */
function wrappedBy(type: ts.Type): ts.Type | undefined {
  const isMapped =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
  const declaration = type.getSymbol()?.declarations?.[0];
  if (!isMapped || !declaration || !isBuiltIn(declaration)) return undefined;
  // An alias of the student's own hides the type arguments; the mapped type still knows its source.
  type.getProperties();
  return (type as { modifiersType?: ts.Type }).modifiersType ?? type.aliasTypeArguments?.[0];
}

function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : [type];
}

/** The types named in `extends` and `implements` clauses, and the parts of `A & B`. */
export function parentsOf(type: ts.Type, checker: ts.TypeChecker, keyword?: ts.SyntaxKind): ts.Type[] {
  if (type.isIntersection()) return [...type.types];
  const wrapped = wrappedBy(type);
  if (wrapped) return [wrapped];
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

export function includesType(types: readonly ts.Type[], wanted: ts.Type): boolean {
  const identities = new Set(types.flatMap(partsOf).map(identityOf));
  return partsOf(wanted).every((part) => identities.has(identityOf(part)));
}

/** Whether `type` is `wanted`, or a view of it such as `Readonly<wanted>`. */
export function isSameContract(type: ts.Type, wanted: ts.Type): boolean {
  const wrapped = wrappedBy(type);
  return includesType([type], wanted) || (wrapped !== undefined && isSameContract(wrapped, wanted));
}
