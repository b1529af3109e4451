import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";
import { faultsInMember, hasAtLeast, isOptional, isPublic, memberOf, placeOf } from "./members.js";

export function hasOptional(owner: Named, wanted: readonly string[], answer: Answer): Failure | undefined {
  for (const name of wanted) {
    const member = memberOf(owner, name);
    if (!member || !isPublic(member)) {
      const failure = hasAtLeast(owner, [name], answer) as Failure;
      return { ...failure, message: `${failure.message} ${say.mustBeOptional(name)}` };
    }
    if (!isOptional(member)) {
      const location = placeOf(member, owner);
      return {
        message: say.notOptional(owner.name, name),
        location,
        cause: causes.memberAt(name, location),
        alsoCovers: faultsInMember(owner, name),
      };
    }
  }
  return undefined;
}

/** Whether some `hasOptional` check asks for a member of this name. That check alone pays if it is required. */
export function isAskedAsOptional(name: string, owners: readonly string[], { demands }: Answer): boolean {
  return demands.some((demand) => owners.includes(demand.name) && demand.optionalMembers?.includes(name));
}
