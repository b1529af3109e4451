import { ts } from "ts-morph";
import { locationOf } from "../../../compiler/source-files.js";
import * as say from "../../../wording/structure.js";
import { causes, type Failure } from "../../failure.js";
import { includesType, lineageOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import { isClassType, type Named } from "../named.js";
import { hasAtLeast, memberOf, nameOf, placeOf, requiredMembers } from "./members.js";

type Keyword = "extends" | "implements";

export function inherits(
  subject: Named,
  keyword: Keyword,
  names: readonly string[],
  answer: Answer,
): Failure | undefined {
  for (const name of names) {
    const extendsClass = keyword === "extends" && subject.kind === "class";
    const base = answer.reference(name, extendsClass ? "class" : "interface");
    if ("message" in base) return base;

    const lineage = lineageOf(
      subject.type,
      answer.checker,
      extendsClass ? ts.SyntaxKind.ExtendsKeyword : undefined,
    );
    const failure = includesType(lineage, base.type)
      ? misfit(subject, base, lineage, answer.checker)
      : { message: say.undeclared(subject.name, keyword, name), location: locationOf(subject.declaration) };
    if (failure) return failure;
  }
  return undefined;
}

export function doesNotFit(subject: Named, name: string, answer: Answer): Failure | undefined {
  const other = answer.reference(name, "interface");
  // The other interface has checks of its own; its faults are not paid for here too.
  if ("message" in other) return undefined;
  const isDeclared = includesType(lineageOf(subject.type, answer.checker), other.type);
  if (!isDeclared && !answer.checker.isTypeAssignableTo(subject.type, other.type)) return undefined;
  return { message: say.fitsTooMuch(subject.name, name), location: locationOf(subject.declaration) };
}

/** Declaring a base is a promise; this is whether it is kept. */
function misfit(
  subject: Named,
  base: Named,
  lineage: readonly ts.Type[],
  checker: ts.TypeChecker,
): Failure | undefined {
  if (isClassType(base.type)) return undefined;
  const missing = hasAtLeast(subject, requiredMembers(base.type).map(nameOf), base.name);
  if (missing) return missing;

  const promised = isGeneric(base) ? instanceOf(base, subject, lineage, checker) : base.type;
  if (!promised || checker.isTypeAssignableTo(subject.type, promised)) return undefined;
  const explains = [causes.misfit(subject.name)];
  for (const wanted of promised.getProperties()) {
    const name = nameOf(wanted);
    const member = memberOf(subject, name);
    if (!member) continue;
    const [received, expected] = [checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(wanted)];
    if (checker.isTypeAssignableTo(received, expected)) continue;
    return {
      message: say.memberMisfit(subject.name, name, base.name),
      location: placeOf(member, subject),
      expected: checker.typeToString(expected),
      received: checker.typeToString(received),
      explains: [...explains, causes.member(name)],
    };
  }
  return {
    message: say.misfit(subject.name, base.name),
    location: locationOf(subject.declaration),
    explains,
  };
}

function isGeneric({ declaration }: Named): boolean {
  return Boolean((declaration as ts.InterfaceDeclaration).typeParameters?.length);
}

/**
 * A generic base with the type arguments that the subject gives it. Where those come through a
 * generic parent they are unknown here, and the fit is left to the compiler's own errors.
 */
function instanceOf(
  base: Named,
  subject: Named,
  lineage: readonly ts.Type[],
  checker: ts.TypeChecker,
): ts.Type | undefined {
  return lineage.find(
    (type) =>
      includesType([type], base.type) &&
      (subject.declaration as ts.ClassLikeDeclaration).heritageClauses?.some(({ types }) =>
        types.some((node) => checker.getTypeAtLocation(node) === type),
      ),
  );
}
