import { ts } from "ts-morph";
import type { Kind } from "../../model/course.js";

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

/** Also for a class that a `const` holds, which has no name of its own. */
export function declaredNameOf({ valueDeclaration, name }: ts.Symbol): string {
  return (valueDeclaration && ts.getNameOfDeclaration(valueDeclaration)?.getText()) ?? name;
}

export function isClassType(type: ts.Type): boolean {
  return Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);
}

/** Of overloads, the one with the body. */
function implementationOf(symbol: ts.Symbol): ts.Declaration | undefined {
  const withBody = symbol.declarations?.find((node) => ts.isFunctionDeclaration(node) && node.body);
  return withBody ?? symbol.valueDeclaration;
}

export function isGeneric({ declaration }: Named): boolean {
  return Boolean((declaration as ts.InterfaceDeclaration).typeParameters?.length);
}

/** The class or function that a `const` holds, without brackets, `as` or `satisfies`. Otherwise the node itself. */
export function unwrapped(node: ts.Node): ts.Node {
  if (ts.isVariableDeclaration(node) && node.initializer) return unwrapped(node.initializer);
  const isWrapped =
    ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node);
  return isWrapped ? unwrapped(node.expression) : node;
}

/** True while it is as a stub leaves it. */
export function isEmpty({ declaration, type, kind }: Named): boolean {
  if (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration)) {
    if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) return true;
    const parts = [type.getProperties(), type.getCallSignatures(), type.getConstructSignatures()];
    const hasIndex = type.getStringIndexType() ?? type.getNumberIndexType();
    return (
      kind === "interface" &&
      parts.every((part) => part.length === 0) &&
      !hasIndex &&
      !isComputed(declaration)
    );
  }
  const node = unwrapped(declaration);
  return (ts.isClassLike(node) || ts.isFunctionLike(node)) && !hasContent(node);
}

/** By its text alone, whether this is a class, a function or a type with something in it. */
export function hasContent(node: ts.Node): boolean {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(unwrapped).some(hasContent);
  if (ts.isTypeAliasDeclaration(node)) return node.type.kind !== ts.SyntaxKind.UnknownKeyword;
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
    const hasBase = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return hasBase || [...node.members].some((member) => !isBlank(member));
  }
  if (!ts.isFunctionLike(node)) return ts.isEnumDeclaration(node);
  if (!("body" in node) || !node.body || !ts.isBlock(node.body)) return true;
  // A function whose whole job is to throw says so with `never`.
  return !node.body.statements.every(ts.isThrowStatement) || node.type?.kind === ts.SyntaxKind.NeverKeyword;
}

function isBlank(member: ts.Node): boolean {
  if (!ts.isConstructorDeclaration(member)) return ts.isSemicolonClassElement(member);
  return member.parameters.length === 0 && !hasContent(member);
}

/** A generic alias such as `{ [K in keyof T]: … }` has no members until it is used. */
function isComputed(declaration: ts.Declaration): boolean {
  return (
    ts.isTypeAliasDeclaration(declaration) &&
    Boolean(declaration.typeParameters) &&
    !ts.isTypeLiteralNode(declaration.type)
  );
}
