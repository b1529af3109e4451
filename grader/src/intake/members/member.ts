import type { Identity } from "../../model/identity.js";
import { isLooseSource } from "../answers/recognise.js";
import { isContainer } from "../tree/archives.js";
import type { Item } from "../tree/tree.js";

/** One student or group, and what they handed in. */
export interface Member {
  id: string;
  identity?: Identity;
  parts: Item[];
  /** The name of the class that it lies in, which tells it from a namesake in another. */
  from?: string;
}

/** The members that a platform's naming picks out of a folder, and the items that it does not speak of. */
export interface Recognised {
  members: Member[];
  rest: Item[];
}

/** Gives nothing unless the folder is laid out in this platform's way. */
export type DownloadLayout = (folderName: string, items: readonly Item[]) => Promise<Recognised | undefined>;

export function couldBeWork(item: Item): boolean {
  return isContainer(item) || isLooseSource(item) || item.kind === "link";
}

/** Joins the items that `memberOf` gives the same id. */
export function gather(items: readonly Item[], memberOf: (item: Item) => Member | undefined): Recognised {
  const members = new Map<string, Member>();
  const rest: Item[] = [];
  for (const item of items) {
    const member = memberOf(item);
    const known = member && members.get(member.id);
    if (!member) rest.push(item);
    else if (!known) members.set(member.id, member);
    else {
      known.parts.push(...member.parts);
      known.identity &&= joined(known.identity, member.identity);
    }
  }
  return { members: [...members.values()], rest };
}

function joined(known: Identity, more: Identity = {}): Identity {
  const details = known.details && { details: { ...known.details, ...more.details } };
  return { ...known, ...more, ...details };
}
