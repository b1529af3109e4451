import type { ts } from "ts-morph";
import { locationOf } from "../../../compiler/source-files.js";
import * as say from "../../../wording/structure.js";
import type { Failure } from "../../failure.js";
import { isSameContract } from "../ancestry.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";

const CONTAINERS = ["Array", "ReadonlyArray", "Iterable", "Promise"];

export function takes(subject: Named, name: string, answer: Answer): Failure | undefined {
  const { checker } = answer;
  return requireSignature(
    subject,
    name,
    answer,
    say.doesNotTake(subject.name, subject.kind, name),
    (signature, contract) =>
      signature
        .getParameters()
        .some((parameter) => holds(checker.getTypeOfSymbol(parameter), contract, checker)),
  );
}

export function returns(subject: Named, name: string, answer: Answer): Failure | undefined {
  return requireSignature(
    subject,
    name,
    answer,
    say.doesNotReturn(subject.name, name),
    (signature, contract) => holds(signature.getReturnType(), contract, answer.checker),
  );
}

export function isTypeGuardFor(subject: Named, name: string, answer: Answer): Failure | undefined {
  return requireSignature(
    subject,
    name,
    answer,
    say.notATypeGuard(subject.name, name),
    (signature, contract) => {
      const predicate = answer.checker.getTypePredicateOfSignature(signature);
      return predicate?.type !== undefined && isSameContract(predicate.type, contract);
    },
  );
}

function requireSignature(
  subject: Named,
  name: string,
  answer: Answer,
  message: string,
  test: (signature: ts.Signature, contract: ts.Type) => boolean,
): Failure | undefined {
  const contract = answer.reference(name, "interface");
  if ("message" in contract) return contract;
  if (subject.signatures.some((signature) => test(signature, contract.type))) return undefined;
  return { message, location: locationOf(subject.signatures[0]?.declaration ?? subject.declaration) };
}

/** The contract itself, or an optional, generic, array or promise of it. */
function holds(type: ts.Type, contract: ts.Type, checker: ts.TypeChecker, depth = 0): boolean {
  if (isSameContract(type, contract)) return true;
  const solid = (checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
  if (isSameContract(solid, contract)) return true;
  const isContainer = CONTAINERS.includes(solid.getSymbol()?.name ?? "");
  const [element] = isContainer ? checker.getTypeArguments(solid as ts.TypeReference) : [];
  return element !== undefined && depth < 2 && holds(element, contract, checker, depth + 1);
}
