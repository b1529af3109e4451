import { ts } from "ts-morph";

export interface NamesInFile {
  /** In any scope. */
  declared: Set<string>;
  /** Each place where a name is read as a value. */
  used: ts.Identifier[];
}

/** By syntax alone, which is enough to tell a name that is declared nowhere. */
export function namesInFile(file: ts.SourceFile): NamesInFile {
  const names: NamesInFile = { declared: new Set(), used: [] };
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      if (isBinding(node)) names.declared.add(node.text);
      else if (isValue(node)) names.used.push(node);
    } else if (!ts.isTypeNode(node) || isBaseClass(node)) {
      node.forEachChild(visit);
    }
  };
  visit(file);
  return names;
}

function isBinding(name: ts.Identifier): boolean {
  const parent = name.parent as ts.NamedDeclaration;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return parent.name === name && !isMember;
}

function isValue(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isTypeOfExpression(parent)) return false;
  const { expression, initializer } = parent as { expression?: ts.Node; initializer?: ts.Node };
  return (
    expression === name ||
    initializer === name ||
    ts.isCallOrNewExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isArrayLiteralExpression(parent)
  );
}

function isBaseClass({ parent }: ts.Node): boolean {
  return (
    ts.isHeritageClause(parent) &&
    parent.token === ts.SyntaxKind.ExtendsKeyword &&
    ts.isClassLike(parent.parent)
  );
}
