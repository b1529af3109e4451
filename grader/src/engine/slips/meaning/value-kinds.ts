import { ts } from "ts-morph";

export type ValueKind =
  "number" | "string" | "boolean" | "array" | "map" | "set" | "promise" | "function" | "class";

const BY_NAME: Readonly<Record<string, ValueKind>> = {
  Map: "map",
  ReadonlyMap: "map",
  Set: "set",
  ReadonlySet: "set",
  Promise: "promise",
};

/** Of the value when it is there: `undefined` and `null` are left out. */
export function kindOf(node: ts.Node, checker: ts.TypeChecker): ValueKind | undefined {
  return kindOfType(checker.getTypeAtLocation(node), checker);
}

export function kindOfType(whole: ts.Type, checker: ts.TypeChecker): ValueKind | undefined {
  const type = whole.getNonNullableType();
  const isAll = (flags: ts.TypeFlags): boolean => partsOf(type).every((part) => part.flags & flags);
  if (isAll(ts.TypeFlags.NumberLike)) return "number";
  if (isAll(ts.TypeFlags.StringLike)) return "string";
  if (isAll(ts.TypeFlags.BooleanLike)) return "boolean";
  if (checker.isArrayType(type) || checker.isTupleType(type)) return "array";
  if (type.getCallSignatures().length > 0) return "function";
  if (type.getConstructSignatures().length > 0) return "class";
  const name = type.getSymbol()?.name ?? "";
  return Object.hasOwn(BY_NAME, name) ? BY_NAME[name] : undefined;
}

export function mayBeMissing(node: ts.Node, checker: ts.TypeChecker): boolean {
  const missing = ts.TypeFlags.Undefined | ts.TypeFlags.Null;
  return partsOf(checker.getTypeAtLocation(node)).some(({ flags }) => flags & missing);
}

/** True for a function that could be called with `()` alone. */
export function takesNoArguments(node: ts.Node, checker: ts.TypeChecker): boolean {
  const isOptional = ({ valueDeclaration: declared }: ts.Symbol): boolean =>
    declared !== undefined && ts.isParameter(declared) && checker.isOptionalParameter(declared);
  const signatures = checker.getTypeAtLocation(node).getCallSignatures();
  return signatures.some(({ parameters }) => parameters.every(isOptional));
}

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isIterable(node: ts.Node, checker: ts.TypeChecker): boolean {
  return hasSymbolMember(node, "iterator", checker);
}

/** Such as `[Symbol.dispose]`, which the compiler lists under a name of its own making. */
export function hasSymbolMember(node: ts.Node, symbol: string, checker: ts.TypeChecker): boolean {
  const members = checker.getApparentType(checker.getTypeAtLocation(node)).getProperties();
  return members.some(({ name }) => name.startsWith(`__@${symbol}@`));
}
