import { hashOf } from "../../system/hash.js";

// At four bytes a character, this leaves room below the 255 bytes that file systems allow.
const LENGTH_LIMIT = 50;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/**
 * A file name for each id, that every system accepts and tells apart. Ids that would share a name each get a
 * suffix made from the id, so that a name does not depend on who comes first.
 */
export function pageNames(ids: readonly string[]): string[] {
  const stems = ids.map(stemOf);
  const uses = new Map<string, number>();
  for (const key of stems.map(folded)) uses.set(key, (uses.get(key) ?? 0) + 1);

  const taken = new Set<string>();
  return stems.map((stem, index) => {
    const own = uses.get(folded(stem)) === 1 ? stem : `${stem}-${hashOf(ids[index]).slice(0, 6)}`;
    let name = own;
    for (let count = 2; taken.has(folded(name)); count++) name = `${own}-${count}`;
    taken.add(folded(name));
    return `${name}.html`;
  });
}

function stemOf(id: string): string {
  const plain = id.normalize("NFKC").replace(/[^\p{L}\p{M}\p{N}_.]+/gu, "-");
  const stem = [...plain.replace(/^[-.]+/, "")]
    .slice(0, LENGTH_LIMIT)
    .join("")
    .replace(/[-.]+$/, "");
  return WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem || "student";
}

/** At least as forgiving as any file system about letter case and accents. */
function folded(name: string): string {
  return name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().toUpperCase();
}
