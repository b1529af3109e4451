import { ts } from "ts-morph";
import { nearest } from "../../../model/nearest.js";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import { descendants } from "../../compiler/source-files.js";
import { membersLike, typeNameFor, valueNamesFor } from "../../diagnostics/foreign-names.js";
import { before, type Proposal, propose, remove, replace } from "../proposal.js";
import { fieldNamed } from "./classes.js";
import { type Found, isAssignedTo, isCalled, isThisMember, lineAbove, operatorOf, wrap } from "./nodes.js";
import { isIterable, kindOfType } from "./value-kinds.js";

const TYPE_WORDS = ["number", "string", "boolean", "void", "undefined", "unknown", "never"];
const VALUE_WORDS = ["true", "false", "null", "undefined", "this", "return", "break", "continue"];

export function unknownName(node: ts.Node, checker: ts.TypeChecker): Found {
  if (ts.isExpressionWithTypeArguments(node)) return foreignName(node.expression);
  if (!ts.isIdentifier(node)) return undefined;
  const { text, parent } = node;
  const isType = ts.isTypeReferenceNode(parent);
  const meaning =
    isType || ts.isExpressionWithTypeArguments(parent) ? ts.SymbolFlags.Type : ts.SymbolFlags.Value;
  const known = checker.getSymbolsInScope(node, meaning | ts.SymbolFlags.Alias).map(({ name }) => name);
  const similar = nearest(
    text,
    [...(isType ? TYPE_WORDS : VALUE_WORDS), ...known].filter((name) => name !== text),
  );
  const foreign = foreignName(node);
  // An interface that is used as a value is not misspelt.
  const isOtherMeaning =
    checker.resolveName(text, node, ts.SymbolFlags.Type | ts.SymbolFlags.Value, true) !== undefined;
  const isDeclaredHere = isAssignedTo(node) || ts.isForOfStatement(parent) || ts.isForInStatement(parent);
  const isUnquoted = isType ? ts.isUnionTypeNode(parent.parent) : isTextExpected(node, checker);
  return [
    text === "property" && propertyDecorator(parent),
    !isType && memberWithoutOwner(node, checker),
    foreign,
    isUnquoted && propose(say.QUOTES_MISSING, replace(node, `"${text}"`)),
    isDeclaredHere && propose(say.notDeclared(text), before(node, isAssignedTo(node) ? "let " : "const ")),
    foreign.length === 0 &&
      !isOtherMeaning &&
      similar !== undefined &&
      propose(say.misspelt(text, similar), replace(node, similar)),
    ts.isExpressionStatement(parent) && text.length <= 2 && propose(say.strayName(text), remove(parent)),
  ];
}

function propertyDecorator(node: ts.Node): Found {
  if (!ts.isDecorator(node) || !ts.isMethodDeclaration(node.parent)) return undefined;
  return propose(habits.PROPERTY_DECORATOR, {
    start: node.getStart(),
    end: node.parent.name.getStart(),
    text: "get ",
  });
}

export function foreignName(node: ts.Node): Proposal[] {
  const text = node.getText();
  const isType = ts.isTypeReferenceNode(node.parent) || ts.isExpressionWithTypeArguments(node.parent);
  const names = isType && typeNameFor(text) ? [typeNameFor(text) ?? []].flat() : valueNamesFor(text);
  return names.map((name) => propose(habits.foreignName(text, name), replace(node, name)));
}

function isTextExpected(node: ts.Identifier, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (operatorOf(parent) === "in") return true;
  const compared = ts.isBinaryExpression(parent)
    ? parent.left
    : ts.isCaseClause(parent) && parent.parent.parent.expression;
  const expected = compared ? checker.getTypeAtLocation(compared) : checker.getContextualType(node);
  return expected !== undefined && kindOfType(expected, checker) === "string";
}

function memberWithoutOwner(node: ts.Identifier, checker: ts.TypeChecker): Found {
  const { text, parent } = node;
  const reachedThrough = (owner: string): string =>
    ts.isShorthandPropertyAssignment(parent) ? `${text}: ${owner}.` : `${owner}.`;
  if (fieldNamed(text, node, checker))
    return propose(habits.needsThis(text), before(node, reachedThrough("this")));
  const owner = ts.findAncestor(node, ts.isClassDeclaration);
  const member = owner?.members.find(({ name }) => name?.getText().replace("#", "") === text);
  if (member?.name && ts.isPrivateIdentifier(member.name))
    return propose(habits.needsThis(`#${text}`), before(node, "this.#"));
  if (member && owner?.name)
    return propose(say.isStatic(text, owner.name.text), before(node, reachedThrough(owner.name.text)));
  const ofMath = Object.getOwnPropertyNames(Math).find((name) => name.toLowerCase() === text.toLowerCase());
  return (
    ofMath !== undefined && text.length > 1 && propose(say.ofMath(ofMath), replace(node, `Math.${ofMath}`))
  );
}

export function unknownMember(name: ts.Node, checker: ts.TypeChecker): Found {
  const access = name.parent;
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  const written = name.getText();
  const members = checker
    .getApparentType(checker.getTypeAtLocation(access.expression).getNonNullableType())
    .getProperties();
  const names = members.map((member) => member.name);
  const alike = membersLike(written, names);
  const similar = alike.length > 0 ? alike : [nearest(written, names) ?? []].flat();
  const renamings = members
    .filter((member) => similar.includes(member.name) && member.name !== written)
    .map((member) => {
      const isMethod = kindOfType(checker.getTypeOfSymbol(member), checker) === "function";
      const end = isCalled(access) && !isMethod ? access.parent.end : access.end;
      const text = isMethod && !isCalled(access) ? `${member.name}()` : member.name;
      const message = (alike.length > 0 ? habits.foreignMember : say.misspelt)(written, member.name);
      return propose(message, { start: name.getStart(), end, text });
    });
  const needsArray = Object.hasOwn(Array.prototype, written) && isIterable(access.expression, checker);
  return [
    renamings,
    needsArray && propose(say.NOT_AN_ARRAY, ...wrap(access.expression, "[...", "]")),
    isThisMember(access) && notAMember(access, checker),
  ];
}

/** For `this.name`, where the class has no `name`. */
function notAMember(access: ts.PropertyAccessExpression, checker: ts.TypeChecker): Found {
  const name = access.name.text;
  const owner = ts.findAncestor(access, ts.isClassDeclaration);
  const [firstMember] = owner?.members ?? [];
  if (!owner?.name || !firstMember) return undefined;
  if (owner.members.some((member) => member.name?.getText() === name)) {
    return propose(say.isStatic(name, owner.name.text), replace(access.expression, owner.name.text));
  }
  const assignment = descendants(owner, ts.isBinaryExpression).find(
    ({ left }) => left.getText() === access.getText() && isAssignedTo(left),
  );
  const parameter = owner.members
    .find(ts.isConstructorDeclaration)
    ?.parameters.find((each) => each.name.getText() === name);
  if (assignment) {
    const type = checker.typeToString(
      checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(assignment.right)),
    );
    const isSetAtOnce = ts.findAncestor(assignment, ts.isConstructorDeclaration) !== undefined;
    const field = `${name}${isSetAtOnce ? "" : "?"}: ${type};`;
    return propose(say.fieldNotDeclared(name), lineAbove(firstMember, field));
  }
  if (parameter) {
    const kept = (words: string): Found =>
      propose(say.parameterNotKept(name, words), before(parameter, `${words} `));
    return [kept("private readonly"), kept("readonly")];
  }
  const isOutside = checker.resolveName(name, access, ts.SymbolFlags.Value, true) !== undefined;
  return isOutside && propose(say.notAMember(name), { ...remove(access), end: access.name.getStart() });
}
