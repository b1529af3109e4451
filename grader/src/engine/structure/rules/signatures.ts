import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import { nearest } from "../../../model/nearest.js";
import * as say from "../../../wording/signatures.js";
import { isErrorType } from "../../compiler/internals.js";
import { isBuiltIn, locationOf } from "../../compiler/source-files.js";
import type { WantedType } from "../../rubric/wanted-type.js";
import { includesType, lineageOf, sourceOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import { type Content, contentsOf } from "../contents.js";
import { explainMisnamedConstructor } from "../explain-member.js";
import { isClassType, type Named } from "../named.js";
import { requiredMembers } from "./members.js";

export function takes(subject: Named, { name, isList }: WantedType, answer: Answer): Failure | undefined {
  const { checker } = answer;
  const contract = answer.reference(name, "interface");
  if ("message" in contract) return contract;
  const parameters = subject.signatures.flatMap((signature) => signature.getParameters());
  const contentsOfParameter = (parameter: ts.Symbol): Content[] =>
    contentsOf(checker.getTypeOfSymbol(parameter), contract.type, checker);
  const taken = parameters.flatMap(contentsOfParameter);
  const fitting = taken.filter(({ type }) => acceptsEvery(type, contract.type));
  if (fitting.some(({ isInList }) => isInList || !isList)) return undefined;

  const message = (): string => {
    if (fitting.length > 0) return say.takesOneForList(subject.name, subject.kind, name);
    const isSpeltOut = taken.some(({ type }) => hasSameShape(type, contract.type, checker));
    return (isSpeltOut ? say.takesShapeWithoutName : say.doesNotTake)(subject.name, subject.kind, name);
  };
  const untyped = parameters.filter((parameter) => contentsOfParameter(parameter).some(isAny));
  const meant = likeliestFor(name, untyped)?.valueDeclaration;
  const anys = meant ? [causes.anyAt(locationOf(meant))] : [];
  const inferredResult = meant && !isResultWritten(subject) ? faultsInResult(subject) : [];
  return (
    explainMisnamedConstructor(subject.declaration) ??
    signatureFailure(subject, message(), taken, [causes.parameters(subject.name), ...anys, ...inferredResult])
  );
}

export function returns(subject: Named, { name, isList }: WantedType, answer: Answer): Failure | undefined {
  const { checker } = answer;
  const contract = answer.reference(name, "interface");
  if ("message" in contract) return contract;
  const results = subject.signatures.map((each) => contentsOf(each.getReturnType(), contract.type, checker));

  const isContract = ({ type }: Content): boolean =>
    includesType([type], contract.type) ||
    // `{ ...item }` is a copy, for which TypeScript has no name.
    (isObjectLiteral(type) && hasSameShape(type, contract.type, checker));
  const isKindOfContract = (content: Content): boolean =>
    isContract(content) || includesType(lineageOf(content.type, checker), contract.type);
  // A class gives away which one was picked.
  const isSubInterface = (content: Content): boolean =>
    isKindOfContract(content) && !isClassType(content.type) && !content.type.isIntersection();
  const promisesContract = (contents: readonly Content[]): boolean =>
    contents.some(isContract)
      ? contents.every(isKindOfContract)
      : contents.length > 0 && contents.every(isSubInterface);

  const promising = results.filter(promisesContract);
  if (promising.some((contents) => !isList || contents.every(({ isInList }) => isInList))) return undefined;

  const found = results.flat();
  const message = (): string => {
    if (promising.length > 0) return say.returnsOneForList(subject.name, name);
    const stray = found.some(isContract) && found.find((content) => !isKindOfContract(content));
    if (stray) return say.returnsSomethingElseToo(subject.name, name, checker.typeToString(stray.type));
    const isSpeltOut = found.some(({ type }) => hasSameShape(type, contract.type, checker));
    return (isSpeltOut ? say.returnsShapeWithoutName : say.doesNotReturn)(subject.name, name);
  };
  return signatureFailure(subject, message(), found, faultsInResult(subject));
}

export function signatureFailure(
  subject: Named,
  message: string,
  found: readonly Pick<Content, "type">[],
  alsoCovers: string[],
): Failure {
  const declaration = subject.signatures[0]?.declaration;
  const location = locationOf(declaration && !isBuiltIn(declaration) ? declaration : subject.declaration);
  const hasUnknownName = found.some(({ type }) => isErrorType(type));
  return { message, location, alsoCovers, mayFollowFrom: hasUnknownName ? [causes.typeError] : [] };
}

export function faultsInResult({ name, declaration }: Named): string[] {
  return [causes.result(name), causes.anyAt(locationOf(declaration))];
}

/** Of several parameters with no type, mending this check mends one. `pets` is the one for `IPet`. */
function likeliestFor(contract: string, parameters: readonly ts.Symbol[]): ts.Symbol | undefined {
  const alike = nearest(
    contract,
    parameters.map(({ name }) => name),
  );
  return parameters.find(({ name }) => name === alike) ?? parameters[0];
}

function isResultWritten({ kind, signatures }: Named): boolean {
  return kind === "class" || signatures.some(({ declaration }) => declaration?.type);
}

function isAny({ type }: Content): boolean {
  return Boolean(type.flags & ts.TypeFlags.Any);
}

/** The contract or a part of it, such as `Pick<IPet, "speak">`, and nothing that asks for more. */
function acceptsEvery(type: ts.Type, contract: ts.Type): boolean {
  const source = sourceOf(type);
  const isRelated =
    includesType([type], contract) || (source !== undefined && includesType([source], contract));
  const offered = contract.getProperties().map(({ name }) => name);
  return isRelated && requiredMembers(type).every(({ name }) => offered.includes(name));
}

function isObjectLiteral(type: ts.Type): boolean {
  return Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral);
}

/** The same members under another name or none. A class is never meant as the interface. */
function hasSameShape(type: ts.Type, contract: ts.Type, checker: ts.TypeChecker): boolean {
  return (
    type.getProperties().length > 0 &&
    !isClassType(type) &&
    checker.isTypeAssignableTo(type, contract) &&
    checker.isTypeAssignableTo(contract, type)
  );
}
