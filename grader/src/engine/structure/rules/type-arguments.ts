import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { locationOf } from "../../compiler/source-files.js";
import { isTypeParameterName, PRIMITIVES, type SpeltType } from "../../rubric/wanted-type.js";
import { includesType, parentsOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";

/** A type as a generic declaration writes it, with what that declaration's type parameters stand for. */
interface Use {
  type: ts.Type;
  meanings: ReadonlyMap<ts.Type, Use>;
}

/** A class that extends itself is a type error, and must not be followed for ever. */
const MOST_ANCESTORS = 100;

/** For a subject that is known to inherit from `base`: whether it gives it the type arguments that the rubric asks for. */
export function wrongTypeArguments(
  subject: Named,
  base: Named,
  wanted: SpeltType,
  keyword: string,
  answer: Answer,
): Failure | undefined {
  if (wanted.typeArguments.length === 0) return undefined;
  const uses = ancestorsOf(subject.type, answer.checker).filter(({ type }) =>
    includesType([type], base.type),
  );
  if (uses.some((use) => hasArguments(use, wanted, answer))) return undefined;
  return {
    message: say.wrongTypeArguments(subject.name, keyword, base.name, wanted.text),
    location: locationOf(subject.declaration),
    alsoCovers: [causes.misfit(subject.name)],
  };
}

function ancestorsOf(type: ts.Type, checker: ts.TypeChecker): Use[] {
  const ancestors: Use[] = [{ type, meanings: new Map() }];
  for (const child of ancestors) {
    if (ancestors.length > MOST_ANCESTORS) break;
    const parameters = (child.type as ts.TypeReference).target?.typeParameters ?? [];
    const given = argumentsOf(child, checker);
    const own = parameters.flatMap((parameter, index) =>
      given[index] ? [[parameter, given[index]] as const] : [],
    );
    // The parts of `A & B` are written where the whole is, and a heritage clause in the child's declaration.
    const meanings = child.type.isIntersection() ? child.meanings : new Map(own);
    for (const parent of parentsOf(child.type, checker)) ancestors.push({ type: parent, meanings });
  }
  return ancestors;
}

function argumentsOf({ type, meanings }: Use, checker: ts.TypeChecker): Use[] {
  const isReference = ((type as ts.ObjectType).objectFlags ?? 0) & ts.ObjectFlags.Reference;
  const written = isReference ? checker.getTypeArguments(type as ts.TypeReference) : type.aliasTypeArguments;
  return (written ?? []).map((argument) => meanings.get(argument) ?? { type: argument, meanings });
}

function hasArguments(use: Use, wanted: SpeltType, answer: Answer): boolean {
  const given = argumentsOf(use, answer.checker);
  return wanted.typeArguments.every((each, index) => given[index] && isSpelt(given[index], each, answer));
}

function isSpelt(use: Use, wanted: SpeltType, answer: Answer): boolean {
  const { type } = use;
  if (PRIMITIVES.includes(wanted.name)) return answer.checker.typeToString(type) === wanted.name;
  if (wanted.name === "Array") return answer.checker.isArrayType(type) && hasArguments(use, wanted, answer);
  const named = answer.reference(wanted.name, "type");
  if ("message" in named) return isTypeParameterName(wanted.name) && type.isTypeParameter();
  return includesType([type], named.type) && hasArguments(use, wanted, answer);
}
