import { Unmarkable } from "../../model/submission.js";
import { stemOf } from "../tree/archives.js";
import { type Item, isFolder } from "../tree/tree.js";
import { documentMembers } from "./documents.js";
import { couldBeWork, gather, type Member } from "./member.js";

/** Each folder, archive or source file is a member. `kim.zip` and the `kim/` unpacked from it are one. */
export function plainMembers(items: readonly Item[]): Member[] {
  const work = items.filter((item) => couldBeWork(item) && !isOwnOutput(item));
  return gather(work, (item) => ({ id: stemOf(item), parts: [item] })).members;
}

/** `members`, and a row for whoever is not among them and left one of `rest`. */
export function withTheRest(members: readonly Member[], rest: readonly Item[]): Member[] {
  const all = [...members, ...plainMembers(rest)];
  return [...all, ...documentMembers(rest, all)];
}

/** The folder that an earlier `grade` wrote among the submissions. */
export function isOwnOutput(item: Item): boolean {
  if (!isFolder(item)) return false;
  try {
    const inside = item.list();
    const isWritten = (each: Item): boolean => !couldBeWork(each) || each.name === "feedback";
    const has = (wanted: string): boolean => inside.some(({ name }) => name === wanted);
    return has("results.json") && !has("result.json") && inside.every(isWritten);
  } catch (error) {
    if (error instanceof Unmarkable) return false;
    throw error;
  }
}
