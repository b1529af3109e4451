import type { Member } from "./members/member.js";

/**
 * Ids that differ even where letter case is ignored, as it is in file names on Windows and macOS.
 * Every namesake gets its class's name, so that an id does not depend on the order of the paths.
 */
export function uniqueIds(members: readonly Member[]): string[] {
  const counts = new Map<string, number>();
  for (const { id } of members) counts.set(keyOf(id), (counts.get(keyOf(id)) ?? 0) + 1);

  const taken = new Set<string>();
  const lastNumber = new Map<string, number>();
  return members.map(({ id, from }) => {
    const base = printable(counts.get(keyOf(id)) === 1 || !from ? id : `${id} (${from})`);
    let unique = base;
    while (taken.has(keyOf(unique))) {
      const number = (lastNumber.get(keyOf(base)) ?? 1) + 1;
      lastNumber.set(keyOf(base), number);
      unique = `${base} (${number})`;
    }
    taken.add(keyOf(unique));
    return unique;
  });
}

function printable(id: string): string {
  return id.replace(/\p{Cc}/gu, "_") || "submission";
}

function keyOf(id: string): string {
  return printable(id).toLowerCase();
}
