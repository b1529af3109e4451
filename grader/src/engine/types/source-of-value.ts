import { ts } from "ts-morph";
import { causes } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import * as say from "../../wording/types.js";
import { locationOf } from "../compiler/source-files.js";
import type { Answer } from "../structure/answer.js";

/** The student's declaration that gives a value in a test its type. */
export interface SourceOfValue {
  /** "the result of total", "name in IPet" */
  description: string;
  location: Location;
  fault: string;
  mayFollowFrom: string[];
}

export function sourceOfValue(value: ts.Expression, answer: Answer): SourceOfValue | undefined {
  if (ts.isParenthesizedExpression(value) || ts.isNonNullExpression(value) || ts.isAwaitExpression(value))
    return sourceOfValue(value.expression, answer);
  const isCall = ts.isCallExpression(value);
  const used = isCall ? value.expression : value;
  const symbol = answer.checker.getSymbolAtLocation(ts.isPropertyAccessExpression(used) ? used.name : used);
  const declaration = symbol && answer.resolve(symbol).declarations?.[0];
  if (!declaration) return undefined;
  if (!answer.owns(declaration)) {
    const isTestsConstant = !isCall && ts.isVariableDeclaration(declaration) && !declaration.type;
    const initializer = isTestsConstant && declaration.end <= value.pos ? declaration.initializer : undefined;
    return initializer && sourceOfValue(initializer, answer);
  }

  const name = nameOf(declaration) ?? used.getText();
  const location = locationOf(declaration);
  const isMember = ts.isPropertyAccessExpression(used);
  const owner = isMember ? ownerOf(declaration) : undefined;
  const declared = owner ? say.memberIn(name, owner) : name;
  return {
    description: isCall ? say.resultOf(declared) : declared,
    location,
    fault: isMember ? causes.memberAt(name, location) : causes.result(name),
    mayFollowFrom: owner ? [causes.memberOf(owner, name)] : [],
  };
}

/** The name of the class, interface or type that declares a member. */
export function ownerOf(member: ts.Declaration): string | undefined {
  const owner = ts.findAncestor(
    member,
    (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  return owner && nameOf(owner);
}

function nameOf(node: ts.Node): string | undefined {
  return ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
}
