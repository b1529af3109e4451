import { gather, type Recognised } from "../intake/members/member.js";
import { type Item, isFolder } from "../intake/tree/tree.js";

/** Clones that are named `<prefix><login>`. A group's name is no login. */
export function clonesNamed(prefix: string, items: readonly Item[]): Recognised | undefined {
  const recognised = gather(items, (item) => {
    const owner = item.name.slice(prefix.length);
    if (!isFolder(item) || !owner || !item.name.toLowerCase().startsWith(prefix.toLowerCase()))
      return undefined;
    return {
      id: owner,
      identity: /^group-\d+$/.test(owner) ? { name: owner } : { login: owner },
      parts: [item],
    };
  });
  return recognised.members.length > 0 ? recognised : undefined;
}
