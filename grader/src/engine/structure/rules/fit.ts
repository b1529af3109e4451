import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { locationOf } from "../../compiler/source-files.js";
import { isFaultedByTypeTests } from "../../types/run-type-check.js";
import { includesType } from "../ancestry.js";
import type { Answer } from "../answer.js";
import { isClassType, isGeneric, type Named, unwrapped } from "../named.js";
import { checksForAny } from "./avoids-any.js";
import { askedOf, unaskedMembers } from "./exact-members.js";
import { faultsInMember, hasAtLeast, memberOf, nameOf, offers, placeOf, requiredMembers } from "./members.js";

/**
 * Declaring a base is a promise; this is whether it is kept. Where the interface is the one at
 * fault, its own check loses the points and the class does not.
 */
export function misfit(subject: Named, base: Named, answer: Answer): Failure | undefined {
  if (isClassType(base.type)) return undefined;
  const { checker } = answer;
  const required = requiredMembers(base.type).map(nameOf);
  const promised = isGeneric(base) ? instanceOf(base, subject, checker) : base.type;
  const isComplete = required.every((name) => offers(subject, name));
  if (isComplete && (!promised || checker.isTypeAssignableTo(subject.type, promised))) return undefined;

  const hasAllAsked = askedOf(base.name, answer)?.every((name) => offers(subject, name)) ?? true;
  const excused = hasAllAsked ? unaskedMembers(base, answer) : [];
  const missing = hasAtLeast(
    subject,
    required.filter((name) => !excused.includes(name)),
    answer,
    base.name,
  );
  if (missing || !promised) return missing;

  let isExcused = excused.length > 0;
  for (const wanted of promised.getProperties()) {
    const name = nameOf(wanted);
    const member = memberOf(subject, name);
    if (!member || excused.includes(name)) continue;
    const [own, theirs] = [checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(wanted)];
    if (checker.isTypeAssignableTo(own, theirs)) continue;
    const [received, expected] = [checker.typeToString(own), checker.typeToString(theirs)];
    if (
      (checksForAny(answer) && differsByWrappers(received, expected)) ||
      isFaultedByTypeTests(name, placeOf(wanted, base), answer)
    ) {
      isExcused = true;
      continue;
    }
    const location = placeOf(member, subject);
    return {
      message: isWidened(member, own, theirs, checker)
        ? say.widened(
            subject.name,
            name,
            base.name,
            checker.typeToString(resultOrSelf(own)),
            checker.typeToString(resultOrSelf(theirs)),
          )
        : say.memberMisfit(subject.name, name, base.name, differenceOf(own, theirs)),
      location,
      expected,
      received,
      cause: causes.memberAt(name, location),
      alsoCovers: faultsInMember(subject, name),
    };
  }
  if (isExcused) return undefined;
  return {
    message: say.misfit(subject.name, base.name),
    location: locationOf(subject.declaration),
    alsoCovers: [causes.misfit(subject.name)],
  };
}

/** `() => String` for `() => string`, whatever the parameters are called. */
function differsByWrappers(received: string, expected: string): boolean {
  const plain = (text: string): string =>
    text.replace(/\b(String|Number)\b/g, (name) => name.toLowerCase()).replace(/([(,] ?)\w+:/g, "$1");
  const hasWrapper = /\b(String|Number)\b/.test(`${received} ${expected}`);
  return received === "Function" || (hasWrapper && plain(received) === plain(expected));
}

/** `size = "small"` is a `string` to TypeScript, though its value is one of those that the interface allows. */
function isWidened(member: ts.Symbol, own: ts.Type, theirs: ts.Type, checker: ts.TypeChecker): boolean {
  const declaration = member.valueDeclaration;
  const isInferred =
    declaration && !ts.isParameter(declaration) && !(declaration as ts.PropertyDeclaration).type;
  const isSameSort = own.getCallSignatures().length === theirs.getCallSignatures().length;
  if (!isInferred || !isSameSort) return false;
  const itemOrSelf = (type: ts.Type): ts.Type =>
    (checker.isArrayType(type) && type.getNumberIndexType()) || type;
  const [inferred, wanted] = [itemOrSelf(resultOrSelf(own)), itemOrSelf(resultOrSelf(theirs))];
  const widest = checker.getBaseTypeOfLiteralType(wanted);
  return widest !== wanted && widest.getNonNullableType() === inferred;
}

function resultOrSelf(type: ts.Type): ts.Type {
  return type.getCallSignatures()[0]?.getReturnType() ?? type;
}

function differenceOf(own: ts.Type, theirs: ts.Type): say.Difference {
  const [[ownCall], [theirCall]] = [own.getCallSignatures(), theirs.getCallSignatures()];
  if (!ownCall || !theirCall) return ownCall ? "method" : theirCall ? "property" : "other";
  const isPromise = (call: ts.Signature): boolean => call.getReturnType().getSymbol()?.name === "Promise";
  return isPromise(ownCall) && !isPromise(theirCall) ? "async" : "other";
}

/**
 * A generic base with the type arguments that the subject gives it. Where those come through a
 * generic parent they are unknown here, and the fit is left to the compiler's own errors.
 */
function instanceOf(base: Named, subject: Named, checker: ts.TypeChecker): ts.Type | undefined {
  const { heritageClauses = [] } = unwrapped(subject.declaration) as Partial<ts.ClassLikeDeclaration>;
  return [...heritageClauses]
    .flatMap(({ types }) => types.map((node) => checker.getTypeAtLocation(node)))
    .find((type) => includesType([type], base.type));
}
