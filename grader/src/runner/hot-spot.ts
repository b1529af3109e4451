import type { Frame } from "../model/runner-protocol.js";

/** How often each of some lines has run lately. */
class Tally {
  readonly #files = new Map<string, Map<number, number>>();

  add(file: string, line: number): void {
    const lines = this.#files.get(file);
    if (lines) lines.set(line, (lines.get(line) ?? 0) + 1);
    else this.#files.set(file, new Map([[line, 1]]));
  }

  clear(): void {
    this.#files.clear();
  }

  /** Where the counting began and ended is chance, so counts this near are level, and the first line wins. */
  pick(choose: (...counts: number[]) => number): Frame | undefined {
    const all = [...this.#files].flatMap(([file, lines]) =>
      [...lines].map(([line, count]) => ({ file, line, count })),
    );
    const best = choose(...all.map(({ count }) => count));
    const [first] = all
      .filter(({ count }) => Math.abs(count - best) <= 1)
      .sort((a, b) => a.line - b.line || (a.file < b.file ? -1 : 1));
    return first && { file: first.file, line: first.line };
  }
}

export const loops: Tally = new Tally();
export const calls: Tally = new Tally();

/** Of the loops still turning, the outermost turns least often, and it is the one that does not end. */
export function hotSpot(): Frame | undefined {
  return loops.pick(Math.min) ?? calls.pick(Math.max);
}

export function forgetHotSpots(): void {
  loops.clear();
  calls.clear();
}
