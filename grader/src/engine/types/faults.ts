import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import { isErrorType } from "../compiler/internals.js";
import { isLoose } from "../structure/rules/avoids-any.js";
import type { Subject } from "./subject.js";

// Which fault a failed line of a type test comes from, so that it is shown once and waits on nothing else.

type Faults = Pick<Failure, "cause" | "alsoCovers" | "mayFollowFrom">;

export function inMember({ member, owner, location }: Subject): Faults {
  if (!member || !location) return {};
  return {
    cause: causes.memberAt(member, location),
    alsoCovers: [causes.member(member)],
    mayFollowFrom: owner ? [causes.memberOf(owner, member)] : [],
  };
}

/** For a line that is about a function or a constructor, and not about a member. */
export function inParameters({ member, callee }: Subject): Faults {
  return member || !callee ? {} : { cause: causes.parameters(callee) };
}

export function inResult({ member, callee }: Subject): Faults {
  return member || !callee ? {} : { cause: causes.result(callee) };
}

/** An unknown name, `any` or a wrapper type among these has a check of its own, which puts it better. */
export function withLooseTypes(failure: Failure, types: readonly ts.Type[]): Failure {
  if (types.some(isErrorType))
    return { message: say.UNKNOWN_TYPE, cause: causes.typeError, mayFollowFrom: [causes.typeError] };
  const hasLoose = types.some((type) => type.flags & ts.TypeFlags.Any || isLoose(type.getSymbol()));
  if (!hasLoose) return failure;
  // A check of this very parameter or result says more than the one against `any`.
  return { ...failure, mayFollowFrom: failure.cause ? [failure.cause, causes.any] : [causes.any] };
}
