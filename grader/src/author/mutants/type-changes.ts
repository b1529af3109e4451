import { ts } from "ts-morph";
import { type Change, drop, excerpt } from "./change.js";

const WIDEST = [ts.SyntaxKind.UnknownKeyword, ts.SyntaxKind.AnyKeyword];
const MUTABLE_FORMS = new Map([
  ["ReadonlyArray", "Array"],
  ["ReadonlyMap", "Map"],
  ["ReadonlySet", "Set"],
]);

/** The changes to this node that loosen what the code promises. */
export function typeChanges(node: ts.Node): Change[] {
  return [readonlys, widenings, heritage].flatMap((changesOf) => changesOf(node));
}

function readonlys(node: ts.Node): Change[] {
  if (node.kind === ts.SyntaxKind.ReadonlyKeyword && !ts.isMappedTypeNode(node.parent))
    return [drop(node, "readonly")];
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return [{ node, to: node.type.getText() }];
  if (!ts.isTypeReferenceNode(node)) return [];
  const [inner] = node.typeArguments ?? [];
  if (inner && node.typeName.getText() === "Readonly") return [{ node, to: `(${inner.getText()})` }];
  const mutable = MUTABLE_FORMS.get(node.typeName.getText());
  return mutable ? [{ node: node.typeName, to: mutable }] : [];
}

function widenings(node: ts.Node): Change[] {
  if (ts.isPropertySignature(node) && !node.questionToken)
    return [{ node: node.name, to: `${node.name.getText()}?` }];
  if (ts.isTypePredicateNode(node)) return [{ node, to: node.assertsModifier ? "void" : "boolean" }];
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) return [{ node, to: "string" }];
  if (ts.isLiteralTypeNode(node) && ts.isNumericLiteral(node.literal)) return [{ node, to: "number" }];
  const isWidened = ts.isTypeNode(node) && !WIDEST.includes(node.kind) && standsAlone(node);
  return isWidened ? [{ node, to: "unknown" }] : [];
}

/** A whole annotation, a constraint, an array's element or a type argument. */
function standsAlone(type: ts.TypeNode): boolean {
  const { parent } = type;
  if (ts.isArrayTypeNode(parent) || ts.isTypeReferenceNode(parent)) return true;
  if (ts.isTypeParameterDeclaration(parent)) return parent.constraint === type;
  if (ts.isParameter(parent)) return !parent.dotDotDotToken && !ts.isIndexSignatureDeclaration(parent.parent);
  return (
    ts.isFunctionLike(parent) ||
    ts.isPropertySignature(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isTypeAliasDeclaration(parent)
  );
}

function heritage(node: ts.Node): Change[] {
  if (!ts.isHeritageClause(node)) return [];
  if (node.token === ts.SyntaxKind.ExtendsKeyword && ts.isClassLike(node.parent)) return [];
  const keyword = ts.tokenToString(node.token);
  return node.types.map((type) => {
    const rest = node.types.filter((other) => other !== type).map((other) => other.getText());
    return drop(
      node,
      `${keyword} ${excerpt(type.getText())}`,
      rest.length > 0 ? `${keyword} ${rest.join(", ")}` : "",
    );
  });
}
