import { ts } from "ts-morph";

export type Kind = "interface" | "class" | "function" | "type";

/** A top-level name of the answer, however it was declared and exported. */
export interface Named {
  name: string;
  symbol: ts.Symbol;
  kind: Kind | "value";
  declaration: ts.Declaration;
  /** A class's instance type, the type that an interface or alias stands for, or a value's own type. */
  type: ts.Type;
  /** A class's constructors or a function's signatures. */
  signatures: readonly ts.Signature[];
}

/** A name can be both a type and a value; `wanted` picks between the two. */
export function describe(
  name: string,
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
  wanted?: Kind,
): Named | undefined {
  const typeDeclaration = symbol.declarations?.find(
    (node) =>
      ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node),
  );
  const wantsType = wanted === "interface" || wanted === "type" || !symbol.valueDeclaration;
  if (typeDeclaration && wantsType) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const isObject = Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
    const kind =
      isClassType(type) && !ts.isInterfaceDeclaration(typeDeclaration)
        ? "class"
        : isObject
          ? "interface"
          : "type";
    return { name, symbol, kind, declaration: typeDeclaration, type, signatures: [] };
  }

  const declaration = implementationOf(symbol);
  if (!declaration) return undefined;
  const valueType = checker.getTypeOfSymbol(symbol);
  const constructors = valueType.getConstructSignatures();
  if (constructors[0]) {
    const isDeclared = Boolean(symbol.flags & ts.SymbolFlags.Class);
    const type = isDeclared ? checker.getDeclaredTypeOfSymbol(symbol) : constructors[0].getReturnType();
    return { name, symbol, kind: "class", declaration, type, signatures: constructors };
  }
  const signatures = valueType.getCallSignatures();
  return {
    name,
    symbol,
    kind: signatures.length > 0 ? "function" : "value",
    declaration,
    type: valueType,
    signatures,
  };
}

export function isClassType(type: ts.Type): boolean {
  return Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);
}

/** Of overloads, the one with the body. */
function implementationOf(symbol: ts.Symbol): ts.Declaration | undefined {
  const withBody = symbol.declarations?.find((node) => ts.isFunctionDeclaration(node) && node.body);
  return withBody ?? symbol.valueDeclaration;
}

/** True while it is as a stub leaves it. */
export function isEmpty({ declaration, type, kind }: Named): boolean {
  if (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration)) {
    if (type.flags & ts.TypeFlags.Unknown) return true;
    const parts = [type.getProperties(), type.getCallSignatures(), type.getConstructSignatures()];
    const hasIndex = type.getStringIndexType() ?? type.getNumberIndexType();
    return (
      kind === "interface" &&
      parts.every((part) => part.length === 0) &&
      !hasIndex &&
      !isComputed(declaration)
    );
  }
  const node = (ts.isVariableDeclaration(declaration) && declaration.initializer) || declaration;
  if (ts.isClassLike(node)) {
    const hasBase = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return node.members.length === 0 && !hasBase;
  }
  if (!ts.isFunctionLike(node) || !("body" in node) || !node.body || !ts.isBlock(node.body)) return false;
  // A function whose whole job is to throw says so with `never`.
  return node.body.statements.every(ts.isThrowStatement) && node.type?.kind !== ts.SyntaxKind.NeverKeyword;
}

/** A generic alias such as `{ [K in keyof T]: … }` has no members until it is used. */
function isComputed(declaration: ts.Declaration): boolean {
  return ts.isTypeAliasDeclaration(declaration) && !ts.isTypeLiteralNode(declaration.type);
}
