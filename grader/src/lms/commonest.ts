import { groupedBy } from "../model/grouped.js";

/** The value that occurs most often, and the first of several such. */
export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  const groups = [...groupedBy(values, (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}
