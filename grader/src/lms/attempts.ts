import type { Member } from "../intake/members/member.js";
import { groupedBy } from "../model/grouped.js";

/** Of the files that share a member's id, keeps those of the last attempt, and notes the times of the others. */
export function lastAttempts(files: readonly Member[]): Member[] {
  const timeOf = ({ identity }: Member): string => identity?.handedInAt ?? "";
  return [...groupedBy(files, ({ id }) => id)].map(([id, own]) => {
    const times = [...new Set(own.map(timeOf))].sort();
    const last = own.filter((file) => timeOf(file) === times.at(-1));
    const earlierAttempts = times.slice(0, -1);
    const identity = { ...last[0]?.identity, ...(earlierAttempts.length > 0 && { earlierAttempts }) };
    return { id, identity, parts: last.flatMap(({ parts }) => parts) };
  });
}
