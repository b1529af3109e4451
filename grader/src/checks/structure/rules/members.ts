import { ts } from "ts-morph";
import { isReadonly, modifiersOf } from "../../../compiler/internals.js";
import { isBuiltIn, locationOf } from "../../../compiler/source-files.js";
import type { Location } from "../../../result/result.js";
import * as say from "../../../wording/structure.js";
import { causes, type Failure } from "../../failure.js";
import { explainMissingMember } from "../explain-missing.js";
import type { Named } from "../named.js";

export function hasAtLeast(
  owner: Named,
  wanted: readonly string[],
  asker = say.THE_TASK,
): Failure | undefined {
  for (const name of wanted) {
    const member = memberOf(owner, name);
    if (!member) return explainMissingMember(owner, name, wanted, asker);
    const explains = [causes.member(name), causes.misfit(owner.name)];
    if (!isPublic(member))
      return { message: say.notPublic(owner.name, name), location: placeOf(member, owner), explains };
    if (isOptional(member))
      return { message: say.optional(owner.name, name), location: placeOf(member, owner), explains };
  }
  return undefined;
}

export function hasExactly(owner: Named, wanted: readonly string[]): Failure | undefined {
  const extra = requiredMembers(owner.type).find((member) => !wanted.includes(nameOf(member)));
  return (
    hasAtLeast(owner, wanted) ??
    (extra && { message: say.extraMember(owner.name, nameOf(extra)), location: placeOf(extra, owner) })
  );
}

export function hasReadonly(owner: Named, wanted: readonly string[]): Failure | undefined {
  for (const name of wanted) {
    const member = memberOf(owner, name);
    if (!member || !isPublic(member)) {
      return { ...(hasAtLeast(owner, [name]) as Failure), cause: causes.member(name) };
    }
    if (!isReadonly(member)) {
      return {
        message: say.notReadonly(owner.name, name),
        location: placeOf(member, owner),
        explains: [causes.member(name)],
      };
    }
  }
  return undefined;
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

function isOptional(member: ts.Symbol): boolean {
  return Boolean(member.flags & ts.SymbolFlags.Optional);
}
