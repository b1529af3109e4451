import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import { descendants, locationOf } from "../compiler/source-files.js";
import { lineageOf } from "../structure/ancestry.js";
import type { Answer } from "../structure/answer.js";
import { declaredNameOf, isClassType } from "../structure/named.js";
import { faultsOfOwners } from "../structure/rules/members.js";
import { sourceOfValue } from "./source-of-value.js";

/**
 * Something inside a test's line that cannot be done at all: a member that is not there, or a call of
 * what is no method. Whatever else the compiler says of that line follows from it.
 */
export function explainBrokenUse(statement: ts.Node, answer: Answer): Failure | undefined {
  const isUse = (node: ts.Node): node is Access | ts.CallExpression =>
    isAccess(node) || ts.isCallExpression(node);
  const innermostFirst = descendants(statement, isUse).sort((a, b) => a.end - b.end);
  for (const use of innermostFirst) {
    const failure = isAccess(use) ? missingMember(use, answer) : notCallable(use, answer);
    if (failure) return failure;
  }
  return undefined;
}

/** A class that does not fit an interface which it says, or the rubric says, it implements. The function that refuses it is right to. */
export function explainMisfit(
  statement: ts.Node,
  compilerMessage: string,
  answer: Answer,
): Failure | undefined {
  const { checker } = answer;
  const values = descendants(statement, ts.isExpression);
  for (const found of values.map((node) => checker.getTypeAtLocation(node))) {
    const type = found.getNumberIndexType() ?? found;
    const symbol = type.getSymbol();
    if (!isClassType(type) || !symbol?.valueDeclaration || !answer.owns(symbol.valueDeclaration)) continue;
    const name = declaredNameOf(symbol);
    if (!compilerMessage.split(/[^\w$]+/).includes(name)) continue;
    const refused = [...lineageOf(type, checker), ...basesAskedOf(name, answer)].find(
      (base) => !isClassType(base) && !hasTypeArguments(base) && !checker.isTypeAssignableTo(type, base),
    );
    if (!refused) continue;
    const contract = checker.typeToString(refused);
    return {
      message: say.passedMisfit(name, contract),
      location: locationOf(symbol.valueDeclaration),
      cause: causes.misfit(name),
      mayFollowFrom: [causes.misfit(contract)],
    };
  }
  return undefined;
}

function basesAskedOf(className: string, answer: Answer): ts.Type[] {
  return answer.demands
    .flatMap(({ name, bases = [] }) => (name === className ? bases : []))
    .map((name) => answer.reference(name, "interface"))
    .flatMap((base) => ("type" in base ? [base.type] : []));
}

/** In a heritage clause they may be the class's own parameters, which the value has filled in. */
function hasTypeArguments(type: ts.Type): boolean {
  return Boolean(
    (type as ts.TypeReference).target?.typeParameters?.length ?? type.aliasTypeArguments?.length,
  );
}

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

function isAccess(node: ts.Node): node is Access {
  return (
    ts.isPropertyAccessExpression(node) ||
    (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression))
  );
}

function missingMember(access: Access, answer: Answer): Failure | undefined {
  const { checker } = answer;
  const name = ts.isPropertyAccessExpression(access)
    ? access.name.text
    : (access.argumentExpression as ts.StringLiteral).text;
  const found = checker.getTypeAtLocation(access.expression);
  const type = found.flags & ts.TypeFlags.Unknown ? found : found.getNonNullableType();
  const apparent = checker.getApparentType(type);
  const isThere = checker.getPropertyOfType(apparent, name) ?? apparent.getStringIndexType();
  if (isThere || type.flags & ts.TypeFlags.Any) return undefined;

  const owner = [type.aliasSymbol, type.getSymbol()].find(
    (symbol) => symbol && answer.topLevel(declaredNameOf(symbol)) !== undefined,
  );
  const source = !owner && sourceOfValue(access.expression, answer);
  // The name may be only the test's data, such as a key of a record. It is the value's type that is wrong.
  if (source) {
    const message = say.cannotBeRead(source.description, checker.typeToString(found), name);
    return { message, location: source.location, cause: source.fault, mayFollowFrom: source.mayFollowFrom };
  }
  const ownerName = owner && declaredNameOf(owner);
  return {
    message: say.missingMember(name, ownerName),
    ...(owner?.declarations?.[0] && { location: locationOf(owner.declarations[0]) }),
    cause: ownerName ? causes.memberOf(ownerName, name) : causes.member(name),
    alsoCovers: [causes.member(name)],
    mayFollowFrom: faultsOfOwners(type, name, answer),
  };
}

function notCallable({ expression: callee }: ts.CallExpression, answer: Answer): Failure | undefined {
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const type = answer.checker.getTypeAtLocation(callee);
  const isCallable =
    type.flags & ts.TypeFlags.Any ||
    type.getSymbol()?.name === "Function" ||
    type.getNonNullableType().getCallSignatures().length > 0;
  const source = isCallable ? undefined : sourceOfValue(callee, answer);
  return (
    source && { message: say.notAMethod(source.description, callee.name.text), location: source.location }
  );
}
