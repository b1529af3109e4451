import type { Member } from "../intake/members/member.js";
import { byTime } from "../intake/roster/times.js";
import { groupedBy } from "../model/grouped.js";

/** Keeps the files of each sender's last attempt, and notes the times of their other attempts. */
export function lastAttempts(files: readonly Member[], senderOf = ({ id }: Member): string => id): Member[] {
  const timeOf = ({ identity }: Member): string => identity?.handedInAt ?? "";
  return [...groupedBy(files, senderOf).values()].map((own) => {
    const times = [...new Set(own.map(timeOf))].sort(byTime);
    const last = own.filter((file) => timeOf(file) === times.at(-1));
    const { id, identity } = last[0] as Member;
    const earlierAttempts = [...new Set([...times.slice(0, -1), ...(identity?.earlierAttempts ?? [])])].sort(
      byTime,
    );
    return {
      id,
      identity: { ...identity, ...(earlierAttempts.length > 0 && { earlierAttempts }) },
      parts: last.flatMap(({ parts }) => parts),
    };
  });
}
