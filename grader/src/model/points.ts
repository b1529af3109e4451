export function total<Key extends string>(items: readonly Record<Key, number>[], key: Key): number {
  return items.reduce((sum, item) => sum + item[key], 0);
}

/** To two decimal places, and never above the maximum, which Moodle would skip. */
export function scaled(
  mark: { score: number; maxScore: number } | undefined,
  maximum: number,
): number | undefined {
  if (!mark?.maxScore) return undefined;
  const hundredths = Number(((mark.score * maximum * 100) / mark.maxScore).toPrecision(12));
  return Math.min(maximum, Math.round(hundredths) / 100);
}
