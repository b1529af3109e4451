/** Whole numbers in proportion to `shares` that add up to `whole`; the largest remainders round up. */
export function apportion(whole: number, shares: readonly number[]): number[] {
  const sum = sumOf(shares);
  const floors = shares.map((share) => Math.floor((whole * share) / sum));
  const roundedUp = shares
    .map((share, index) => ({ index, remainder: (whole * share) % sum }))
    .sort((a, b) => b.remainder - a.remainder)
    .slice(0, whole - sumOf(floors))
    .map(({ index }) => index);
  return floors.map((floor, index) => floor + Number(roundedUp.includes(index)));
}

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, each) => sum + each, 0);
}
