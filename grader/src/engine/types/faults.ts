import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import { isErrorType } from "../compiler/internals.js";
import { isLoose } from "../structure/rules/avoids-any.js";
import type { Subject } from "./subject.js";

// Which fault a failed line of a type test comes from, so that it is shown once and waits on nothing else.

type Faults = Pick<Failure, "cause" | "alsoCovers" | "mayFollowFrom">;

/** For a failure that does not know its fault: the member that the line mentions, or else any signature in it. */
export function inWhatIsMentioned({ member, owner, location, values }: Subject): Faults {
  if (!member || !location)
    return { mayFollowFrom: values.flatMap((name) => [causes.parameters(name), causes.result(name)]) };
  return {
    cause: causes.memberAt(member, location),
    alsoCovers: [causes.member(member)],
    mayFollowFrom: owner ? [causes.memberOf(owner, member)] : [],
  };
}

/** For a line that is about a function or a constructor, and not about a member. What it is given may be wrong too. */
export function inParameters({ member, values: [called, ...given] }: Subject): Faults {
  return member || !called
    ? {}
    : { cause: causes.parameters(called), mayFollowFrom: given.map(causes.result) };
}

export function inResult({ member, values: [called, ...given], isResultInferred }: Subject): Faults {
  if (member || !called) return {};
  const ownParameters = isResultInferred ? [causes.parameters(called)] : [];
  return { cause: causes.result(called), mayFollowFrom: [...ownParameters, ...given.map(causes.result)] };
}

/** An unknown name, `any` or a wrapper type among these has a check of its own, which puts it better. */
export function withLooseTypes(failure: Failure, types: readonly ts.Type[]): Failure {
  if (types.some(isErrorType))
    return { message: say.UNKNOWN_TYPE, cause: causes.typeError, mayFollowFrom: [causes.typeError] };
  const hasLoose = types.some((type) => type.flags & ts.TypeFlags.Any || isLoose(type.getSymbol()));
  if (!hasLoose) return failure;
  // A check of this very parameter or result says more than the one against `any`.
  const { cause, mayFollowFrom = [] } = failure;
  return { ...failure, mayFollowFrom: [...(cause ? [cause] : []), ...mayFollowFrom, causes.any] };
}
