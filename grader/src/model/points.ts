export interface Mark {
  score: number;
  maxScore: number;
}

export function total<Key extends string>(items: readonly Record<Key, number>[], key: Key): number {
  return items.reduce((sum, item) => sum + item[key], 0);
}

/** To two decimal places, and never above the maximum, which a platform may refuse. */
export function scaled(mark: Mark | undefined, maximum: number): number | undefined {
  if (!mark?.maxScore) return undefined;
  return Math.min(maximum, rounded((mark.score * maximum) / mark.maxScore));
}

/** To two decimal places, so that sums of tenths show no trace of binary fractions. */
export function rounded(value: number): number {
  const hundredths = Math.round(Number((value * 100).toPrecision(12)));
  return hundredths === 0 ? 0 : hundredths / 100;
}
