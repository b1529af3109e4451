import { gather, type Recognised } from "../intake/members/member.js";
import { type Item, isFolder } from "../intake/tree/tree.js";
import type { Doubt } from "../model/doubt.js";

export const COMMIT_DATES: Doubt = {
  kind: {
    id: "commit-dates",
    heading: "A student can set a commit's date",
    nextStep: "Where it matters, look at when the commit was pushed, under Activity on GitHub.",
  },
  message: "Lateness goes by the date of the submitted commit, and a clone may hold later commits too.",
};

export function isGroupName(owner: string): boolean {
  return /^group-\d+$/.test(owner);
}

/** Clones that are named `<prefix><login>`. A group's name is no login. */
export function clonesNamed(prefix: string, items: readonly Item[]): Recognised | undefined {
  const recognised = gather(items, (item) => {
    const owner = item.name.slice(prefix.length);
    if (!isFolder(item) || !owner || !item.name.toLowerCase().startsWith(prefix.toLowerCase()))
      return undefined;
    return {
      id: owner,
      identity: isGroupName(owner) ? { name: owner } : { login: owner },
      parts: [item],
    };
  });
  return recognised.members.length > 0 ? recognised : undefined;
}
