import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import type { Location } from "../../../model/location.js";
import * as say from "../../../wording/structure.js";
import { isReadonly, modifiersOf } from "../../compiler/internals.js";
import { isBuiltIn, locationOf } from "../../compiler/source-files.js";
import { lineageOf } from "../ancestry.js";
import type { Answer } from "../answer.js";
import { explainMissingMember } from "../explain-member.js";
import { declaredNameOf, type Named } from "../named.js";

/** `asker` is who wants the members: an interface's name, or the task. */
export function hasAtLeast(
  owner: Named,
  wanted: readonly string[],
  answer: Answer,
  asker = say.THE_TASK,
): Failure | undefined {
  const faulty = wanted.filter((name) => !offers(owner, name));
  const [name] = faulty;
  if (name === undefined) return undefined;
  const member = memberOf(owner, name);
  const failure = member
    ? explainUnusableMember(owner, member)
    : explainMissingMember(owner, name, wanted, asker, answer);
  return {
    ...failure,
    message: faulty.length > 1 ? `${failure.message} ${say.alsoLookAt(faulty.slice(1))}` : failure.message,
    cause: failure.location && causes.memberAt(name, failure.location),
    alsoCovers: [...(failure.alsoCovers ?? []), ...faulty.flatMap((each) => faultsInMember(owner, each))],
  };
}

/** What is mended by putting this member right. */
export function faultsInMember(owner: Named, name: string): string[] {
  return [causes.member(name), causes.memberOf(owner.name, name), causes.misfit(owner.name)];
}

function explainUnusableMember(owner: Named, member: ts.Symbol): Failure {
  const [name, location] = [nameOf(member), placeOf(member, owner)];
  if (isPublic(member)) return { message: say.optional(owner.name, name), location };
  const keyword = modifiersOf(member) & ts.ModifierFlags.Private ? "private" : "protected";
  // With no keyword at all, a constructor's parameter would no longer be a property.
  const isParameter = member.declarations?.some(ts.isParameter);
  const advice = isParameter ? say.parameterNotPublic : say.notPublic;
  return { message: advice(owner.name, name, keyword), location };
}

export function hasReadonly(owner: Named, wanted: readonly string[], answer: Answer): Failure | undefined {
  for (const name of wanted) {
    const member = memberOf(owner, name);
    if (!member || !isPublic(member)) {
      return {
        ...(hasAtLeast(owner, [name], answer) as Failure),
        mayFollowFrom: faultsOfOwners(owner.type, name, answer),
      };
    }
    if (!isReadonly(member)) {
      const location = placeOf(member, owner);
      return {
        message: say.notReadonly(owner.name, name),
        location,
        cause: causes.writable(name, location),
      };
    }
  }
  return undefined;
}

/** A member that this type lacks may be the fault of any type that it should inherit the member from. */
export function faultsOfOwners(type: ts.Type, name: string, { checker }: Answer): string[] {
  return lineageOf(type, checker)
    .flatMap((each) => [each.aliasSymbol, each.getSymbol()])
    .flatMap((symbol) => (symbol ? causes.memberOf(declaredNameOf(symbol), name) : []));
}

/** Whether other code can rely on this member. */
export function offers(owner: Named, name: string): boolean {
  const member = memberOf(owner, name);
  return member !== undefined && isPublic(member) && !isOptional(member);
}

export function requiredMembers(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter((member) => !isOptional(member));
}

/** A member keyed by a symbol is called `[Symbol.dispose]`, as it is written. */
export function nameOf(member: ts.Symbol): string {
  const [, symbol] = /^__@(\w+)@\d+$/.exec(member.name) ?? [];
  return symbol ? `[Symbol.${symbol}]` : member.name;
}

export function memberOf(owner: Named, name: string): ts.Symbol | undefined {
  return owner.type.getProperties().find((member) => nameOf(member) === name);
}

export function isPublic(member: ts.Symbol): boolean {
  return (
    !(modifiersOf(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) && !member.name.startsWith("#")
  );
}

export function placeOf(member: ts.Symbol, owner: Named): Location {
  return locationOf(member.declarations?.find((node) => !isBuiltIn(node)) ?? owner.declaration);
}

export function isOptional(member: ts.Symbol): boolean {
  return Boolean(member.flags & ts.SymbolFlags.Optional);
}
