import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { isErrorType } from "../../compiler/internals.js";
import { isBuiltIn, locationOf } from "../../compiler/source-files.js";
import { includesType, lineageOf, sourceOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import { explainMisnamedConstructor } from "../explain-member.js";
import { isClassType, type Named } from "../named.js";
import { requiredMembers } from "./members.js";

const CONTAINER = /^(Iterable|(Readonly)?Set|Promise(Like)?)$/;
const CONTAINER_DEPTH = 2;

export function takes(subject: Named, name: string, answer: Answer): Failure | undefined {
  const { checker } = answer;
  const contract = answer.reference(name, "interface");
  if ("message" in contract) return contract;
  const taken = subject.signatures
    .flatMap((signature) => signature.getParameters())
    .flatMap((parameter) => contentsOf(checker.getTypeOfSymbol(parameter), checker, contract.type));
  if (taken.some((type) => acceptsEvery(type, contract.type))) return undefined;
  return (
    explainMisnamedConstructor(subject.declaration) ??
    failure(subject, say.doesNotTake(subject.name, subject.kind, name), taken)
  );
}

export function returns(subject: Named, name: string, answer: Answer): Failure | undefined {
  const { checker } = answer;
  const contract = answer.reference(name, "interface");
  if ("message" in contract) return contract;
  const results = subject.signatures.map((each) => contentsOf(each.getReturnType(), checker, contract.type));
  if (results.some((types) => promises(types, contract.type, checker))) return undefined;
  return failure(subject, say.doesNotReturn(subject.name, name), results.flat());
}

export function isTypeGuardFor(subject: Named, name: string, answer: Answer): Failure | undefined {
  const { checker } = answer;
  const contract = answer.reference(name, "interface");
  if ("message" in contract) return contract;
  const guarded = subject.signatures.flatMap((signature) => {
    const predicate = checker.getTypePredicateOfSignature(signature);
    return predicate?.kind === ts.TypePredicateKind.Identifier ? [predicate.type] : [];
  });
  if (guarded.some((type) => includesType([type], contract.type))) return undefined;
  return failure(subject, say.notATypeGuard(subject.name, name), guarded);
}

function failure(subject: Named, message: string, found: readonly ts.Type[]): Failure {
  const declaration = subject.signatures[0]?.declaration;
  const location = locationOf(declaration && !isBuiltIn(declaration) ? declaration : subject.declaration);
  const explains = [causes.signature(subject.name)];
  if (found.some(isErrorType)) return { message, location, explains, symptomOf: [causes.typeError] };
  const isAny = found.some(({ flags }) => flags & ts.TypeFlags.Any);
  return { message, location, explains: isAny ? [...explains, causes.any] : explains };
}

/** The contract or a part of it, such as `Pick<IPet, "speak">`, and nothing that asks for more. */
function acceptsEvery(type: ts.Type, contract: ts.Type): boolean {
  const source = sourceOf(type);
  const isRelated =
    includesType([type], contract) || (source !== undefined && includesType([source], contract));
  const offered = contract.getProperties().map(({ name }) => name);
  return isRelated && requiredMembers(type).every(({ name }) => offered.includes(name));
}

/** The contract, or an interface that extends it. A class gives away which one was picked. */
function promises(types: readonly ts.Type[], contract: ts.Type, checker: ts.TypeChecker): boolean {
  const isContract = (type: ts.Type): boolean => includesType([type], contract);
  const extendsIt = (type: ts.Type): boolean =>
    !isClassType(type) && !type.isIntersection() && includesType(lineageOf(type, checker), contract);
  return types.some(isContract) || (types.length > 0 && types.every(extendsIt));
}

/** What is left when `| undefined`, type parameters, arrays and promises are seen through. */
function contentsOf(type: ts.Type, checker: ts.TypeChecker, contract: ts.Type, depth = 0): ts.Type[] {
  if (type.flags & ts.TypeFlags.Any || includesType([type], contract)) return [type];
  const solid = (checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
  if (includesType([solid], contract) || depth > CONTAINER_DEPTH) return [solid];
  if (solid.isUnion()) return solid.types.flatMap((each) => contentsOf(each, checker, contract, depth));
  const symbol = solid.getSymbol();
  const isContainer = symbol && CONTAINER.test(symbol.name) && symbol.declarations?.some(isBuiltIn);
  const element = isContainer
    ? checker.getTypeArguments(solid as ts.TypeReference)[0]
    : solid.getNumberIndexType();
  return element ? contentsOf(element, checker, contract, depth + 1) : [solid];
}
