import { ts } from "ts-morph";
import { nearest } from "../../../model/nearest.js";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import { descendants } from "../../compiler/source-files.js";
import { after, before, propose, replace } from "../proposal.js";
import { type Finder, type Found, functionAround, isCalled, isThisMember, on, operatorOf } from "./nodes.js";

export function fieldNamed(name: string, inside: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const owner = ts.findAncestor(inside, ts.isClassDeclaration);
  return owner && checker.getTypeAtLocation(owner).getProperty(name);
}

function constructorByAnotherName({ name, parent }: ts.MethodDeclaration): Found {
  if (!ts.isClassLike(parent) || parent.members.some(ts.isConstructorDeclaration)) return undefined;
  const [className, written] = [parent.name?.text ?? "", name.getText()];
  const isMeant = written === className || /^_*init_*$/.test(written) || nearest(written, ["constructor"]);
  return (
    Boolean(isMeant) && propose(habits.constructorByName(className, written), replace(name, "constructor"))
  );
}

function selfParameter(node: ts.ParameterDeclaration): Found {
  const { parent } = node;
  if (node.name.getText() !== "self" || !ts.isClassLike(parent.parent)) return undefined;
  const uses = descendants(parent, ts.isIdentifier).filter(
    (each) => each.text === "self" && each !== node.name,
  );
  const removal = { start: node.getStart(), end: parent.parameters[1]?.getStart() ?? node.end, text: "" };
  return propose(habits.SELF, removal, ...uses.map((each) => replace(each, "this")));
}

/** `width = width`, `this.width = this.width` and `width = this.width`, where the field was to be set. */
function fieldNotSet(node: ts.BinaryExpression, checker: ts.TypeChecker): Found {
  const nameOf = (side: ts.Node): string => (isThisMember(side) ? side.name : side).getText();
  const name = nameOf(node.left);
  const isRight = isThisMember(node.left) && !isThisMember(node.right);
  if (operatorOf(node) !== "=" || isRight || name !== nameOf(node.right)) return undefined;
  const isParameter = functionAround(node)?.parameters.some((each) => each.name.getText() === name);
  return (
    isParameter &&
    fieldNamed(name, node, checker) &&
    propose(say.fieldNotSet(name), replace(node, `this.${name} = ${name}`))
  );
}

/** `const count = 0` in a method, where the field `count` was meant and the variable is never read. */
function variableForField(node: ts.VariableStatement, checker: ts.TypeChecker): Found {
  const [{ name, initializer } = {}] = node.declarationList.declarations;
  const text = name?.getText() ?? "";
  if (!initializer || !fieldNamed(text, node, checker)) return undefined;
  const isRead = descendants(node.parent, ts.isIdentifier).some(
    (each) => each.text === text && each !== name && !isThisMember(each.parent),
  );
  const edit = { start: node.getStart(), end: initializer.getStart(), text: `this.${text} = ` };
  return !isRead && propose(say.variableForField(text), edit);
}

/** A getter, setter or method that uses itself, and so never ends. */
function usesItself(node: ts.PropertyAccessExpression, checker: ts.TypeChecker): Found {
  const member = functionAround(node);
  const name = node.name.text;
  if (!isThisMember(node) || !member || member.name?.getText() !== name || !ts.isClassLike(member.parent))
    return undefined;
  const hasBase = member.parent.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  if (!ts.isAccessor(member))
    return hasBase && propose(say.callsItself(name), replace(node.expression, "super"));
  const fields = checker
    .getTypeAtLocation(member.parent)
    .getProperties()
    .filter(({ flags }) => flags & ts.SymbolFlags.Property);
  const typeName = (type: ts.Type): string => checker.typeToString(checker.getBaseTypeOfLiteralType(type));
  const fitting = fields.filter(
    (field) => typeName(checker.getTypeOfSymbol(field)) === typeName(checker.getTypeAtLocation(node)),
  );
  const closest = nearest(
    name,
    fitting.map((field) => field.name),
  );
  const names = closest ? [closest] : fitting.map((field) => field.name);
  return names.map((field) => propose(say.accessorUsesItself(name, field), replace(node.name, field)));
}

/** A method that is handed over without its object. */
function losesThis(node: ts.PropertyAccessExpression, checker: ts.TypeChecker): Found {
  const { parent } = node;
  const isHandedOver =
    ts.isCallExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isVariableDeclaration(parent);
  if (!isHandedOver || isCalled(node)) return undefined;
  const method = checker.getSymbolAtLocation(node)?.valueDeclaration;
  const needsThis =
    method &&
    (ts.isMethodDeclaration(method) ? /\bthis\b/.test(method.getText()) : ts.isMethodSignature(method));
  const owner = node.expression.getText();
  return (
    needsThis &&
    !/^(console|Math|Number)$/.test(owner) &&
    propose(say.losesThis(node.name.text), after(node, `.bind(${owner})`))
  );
}

function functionHidesThis(node: ts.FunctionExpression): Found {
  if (!ts.findAncestor(node, ts.isClassLike) || node.asteriskToken || !/\bthis\./.test(node.body.getText()))
    return undefined;
  const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.FunctionKeyword);
  const removal = { start: keyword?.getStart() ?? 0, end: node.parameters.pos - 1, text: "" };
  return propose(say.FUNCTION_HIDES_THIS, removal, before(node.body, "=> "));
}

/** An enum of names, where the checks pass strings. */
function enumForUnion(node: ts.EnumDeclaration): Found {
  const name = node.name.text;
  const textOf = ({ name, initializer }: ts.EnumMember): string =>
    initializer && ts.isStringLiteral(initializer)
      ? initializer.getText()
      : `"${name.getText().toLowerCase()}"`;
  const values = new Map(node.members.map((member) => [`${name}.${member.name.getText()}`, textOf(member)]));
  const uses = descendants(node.getSourceFile(), ts.isPropertyAccessExpression).flatMap((use) => {
    const value = values.get(use.getText());
    return value ? [replace(use, value)] : [];
  });
  const start = node.getStart() + node.getText().search(/(const +)?enum/);
  const union = { start, end: node.end, text: `type ${name} = ${[...values.values()].join(" | ")};` };
  return propose(say.enumForUnion(name), union, ...uses);
}

export const SURE_CLASS_SLIPS: readonly Finder[] = [
  on(ts.isParameter, selfParameter),
  on(ts.isBinaryExpression, fieldNotSet),
  on(ts.isVariableStatement, variableForField),
];

export const POSSIBLE_CLASS_SLIPS: readonly Finder[] = [
  on(ts.isMethodDeclaration, constructorByAnotherName),
  on(ts.isPropertyAccessExpression, usesItself),
  on(ts.isPropertyAccessExpression, losesThis),
  on(ts.isFunctionExpression, functionHidesThis),
  on(ts.isEnumDeclaration, enumForUnion),
];
