import { hashOf } from "./hash.js";

/** The function returned names plain data by its content, and numbers the repeats so that no key comes twice. */
export function keyMaker(): (facts: unknown) => string {
  const counts = new Map<string, number>();
  return (facts) => {
    const hash = hashOf(facts);
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    // The letter in front keeps a spreadsheet from taking the key for a number.
    return count === 1 ? `k${hash}` : `k${hash}-${count}`;
  };
}
