import { ts } from "ts-morph";
import type { Failure } from "../../../model/failure.js";
import * as say from "../../../wording/signatures.js";
import { includesType, lineageOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";
import { faultsInResult, signatureFailure } from "./signatures.js";

export interface TypeGuardOptions {
  /** A class or interface that is a kind of the one asked for counts too. */
  orNarrower?: boolean;
  /** The return type must be in the source. TypeScript can work out some guards by itself. */
  writtenOut?: boolean;
}

export function isTypeGuardFor(
  subject: Named,
  name: string,
  { orNarrower, writtenOut }: TypeGuardOptions,
  answer: Answer,
): Failure | undefined {
  const { checker } = answer;
  const contract = answer.reference(name, "interface");
  if ("message" in contract) return contract;
  const guards = subject.signatures.flatMap((signature) => {
    const predicate = checker.getTypePredicateOfSignature(signature);
    if (predicate?.kind !== ts.TypePredicateKind.Identifier) return [];
    return [{ type: predicate.type, isWritten: signature.declaration?.type !== undefined }];
  });

  const isContract = (type: ts.Type): boolean => includesType([type], contract.type);
  const isNarrower = (type: ts.Type): boolean => {
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) return false;
    if (type.isUnion()) return type.types.every(isNarrower);
    if (includesType(lineageOf(type, checker), contract.type)) return true;
    // An interface may fit a class that adds nothing to it, and is still the wider of the two.
    const isWider = includesType(lineageOf(contract.type, checker), type);
    return !isWider && checker.isTypeAssignableTo(type, contract.type);
  };
  const fitting = guards.filter(({ type }) => isContract(type) || (orNarrower && isNarrower(type)));
  if (fitting.some((guard) => guard.isWritten || !writtenOut)) return undefined;

  const message = (): string => {
    if (fitting.length > 0) return say.guardNotWritten(subject.name, name);
    const narrower = guards.find(({ type }) => isNarrower(type));
    if (narrower) return say.guardTooNarrow(subject.name, name, checker.typeToString(narrower.type));
    return say.notATypeGuard(subject.name, name);
  };
  return signatureFailure(subject, message(), guards, faultsInResult(subject));
}
