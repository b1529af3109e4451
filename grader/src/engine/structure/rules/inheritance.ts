import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { locationOf } from "../../compiler/source-files.js";
import type { SpeltType } from "../../rubric/wanted-type.js";
import { includesType, lineageOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import { isGeneric, type Named, unwrapped } from "../named.js";
import { askedOf } from "./exact-members.js";
import { misfit } from "./fit.js";
import { offers } from "./members.js";
import { wrongTypeArguments } from "./type-arguments.js";

type Keyword = "extends" | "implements";

export function inherits(
  subject: Named,
  keyword: Keyword,
  bases: readonly SpeltType[],
  answer: Answer,
): Failure | undefined {
  for (const wanted of bases) {
    const extendsClass = keyword === "extends" && subject.kind === "class";
    const base = answer.reference(wanted.name, extendsClass ? "class" : "interface");
    if ("message" in base) return base;

    const lineage = lineageOf(
      subject.type,
      answer.checker,
      extendsClass ? ts.SyntaxKind.ExtendsKeyword : undefined,
    );
    const failure = includesType(lineage, base.type)
      ? (wrongTypeArguments(subject, base, wanted, keyword, answer) ?? misfit(subject, base, answer))
      : undeclared(subject, keyword, wanted, base);
    if (failure) return failure;
  }
  return undefined;
}

export function doesNotFit(subject: Named, name: string, answer: Answer): Failure | undefined {
  const other = answer.reference(name, "interface");
  // The other interface has checks of its own; its faults are not paid for here too.
  if ("message" in other) return undefined;
  const isComplete = askedOf(name, answer)?.every((member) => offers(other, member)) ?? true;
  const lineage = lineageOf(subject.type, answer.checker);
  // Two aliases of one generic type differ only in their arguments, which `includesType` does not look at.
  const isDeclared = isGeneric(other) ? includesType(lineage, other.type) : lineage.includes(other.type);
  if (!isDeclared && !(isComplete && answer.checker.isTypeAssignableTo(subject.type, other.type)))
    return undefined;
  return { message: say.fitsTooMuch(subject.name, name), location: locationOf(subject.declaration) };
}

function undeclared(
  subject: Named,
  keyword: Keyword,
  { name, text: base }: SpeltType,
  named: Named,
): Failure {
  const node = unwrapped(subject.declaration);
  const location = locationOf(subject.declaration);
  const clauses = ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? (node.heritageClauses ?? []) : [];
  const isOwnKeyword = (clause: ts.HeritageClause): boolean => clause.getFirstToken()?.getText() === keyword;
  const namesBase = ({ types }: ts.HeritageClause): boolean =>
    types.some(({ expression }) => expression.getText() === name);

  if (clauses.some((clause) => !isOwnKeyword(clause) && namesBase(clause)))
    return {
      message: say.wrongKeyword(subject.name, keyword, base),
      location,
      alsoCovers: [causes.misfit(subject.name), causes.at(location)],
    };
  if (ts.isTypeAliasDeclaration(node)) return { message: say.aliasWithoutBase(subject.name, base), location };
  if (!clauses.some(isOwnKeyword)) return { message: say.undeclared(subject.name, keyword, base), location };
  // It is named, and the compiler makes nothing of it.
  const lacksArguments = clauses.some(({ types }) => types.some((type) => type.getText() === name));
  return {
    message:
      lacksArguments && isGeneric(named)
        ? say.lacksTypeArguments(name, keyword)
        : say.notInTheClause(subject.name, keyword, base),
    location,
    alsoCovers: [causes.at(location)],
  };
}
