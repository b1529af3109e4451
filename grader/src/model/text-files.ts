/** Text by path. Paths are relative to the exercise's folder and use `/` on every system. */
export type TextFiles = ReadonlyMap<string, string>;

/** By code unit, so that the order does not depend on the machine's language. */
export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
