/** Values for tests that differ from seed to seed and repeat exactly for one seed. */
export interface SeededRandom {
  /** At least `min` and below `max`. */
  number(min: number, max: number): number;
  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number;
  pick<T>(choices: readonly T[]): T;
  /** Lower-case letters. */
  word(length?: number): string;
  shuffled<T>(items: readonly T[]): T[];
}

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

export function randomFrom(key: string): SeededRandom {
  let state = 0;
  for (const character of key) state = scramble(state + (character.codePointAt(0) ?? 0) + 1);

  const number = (min: number, max: number): number => {
    state = (state + 0x9e3779b9) >>> 0;
    return min + (scramble(state) / 2 ** 32) * (max - min);
  };
  const integer = (min: number, max: number): number => Math.floor(number(min, max + 1));
  const pick = <T>(choices: readonly T[]): T => {
    if (choices.length === 0) throw new RangeError("pick() needs at least one choice.");
    return choices[integer(0, choices.length - 1)] as T;
  };
  return {
    number,
    integer,
    pick,
    word: (length = 8) => Array.from({ length }, () => pick(LETTERS)).join(""),
    shuffled: (items) =>
      items
        .map((item) => ({ item, rank: number(0, 1) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
  };
}

/** MurmurHash3's final mix: nearby inputs give unrelated outputs. */
function scramble(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
