/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], joiner = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

/** "1 check", "2 checks". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** Cuts from the middle, and says how much is gone. */
export function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const half = Math.floor(limit / 2);
  return `${text.slice(0, half)}… (${text.length - 2 * half} more characters) …${text.slice(-half)}`;
}

const MOST_LISTED = 12;

/** As `listed`, and short whatever the size of the class. Names may hold commas. */
export function listedBriefly(items: readonly string[], count = items.length): string {
  const shown = items.slice(0, MOST_LISTED);
  const all = count > shown.length ? [...shown, `${count - shown.length} more`] : shown;
  return items.some((item) => item.includes(",")) ? all.join("; ") : listed(all);
}
