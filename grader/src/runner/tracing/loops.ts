import type { Place } from "../../model/runner-protocol.js";

// Tells a loop that is getting nowhere from one that is only slow, by the values that its decisions rest on.

/** A loop is endless once it has turned this often while no decision in the answer came nearer to changing. */
const IDLE_TURNS = 100_000;

/** The values that one comparison or condition in the source had last. */
interface Decision {
  left: unknown;
  right: unknown;
  gap: number;
  smallestGap: number;
}

const decisions = new Map<string, Decision[]>();
/** Goes up whenever any decision sees something new. */
let news = 0;

export function forgetDecisions(): void {
  decisions.clear();
}

/** One run of a loop, from entering it to leaving it. */
export class Loop {
  lastTurnAtStep = 0;
  #turns = 0;
  #idleTurns = 0;
  #turnsThatCameNearer = 0;
  #hasComeNearer = false;
  #newsAtLastTurn = news;

  /** `endsByItself` is for a loop that ends without a decision: over a list, or in a generator. */
  constructor(
    readonly place: Place,
    private readonly endsByItself: boolean,
  ) {}

  get isEndless(): boolean {
    return !this.endsByItself && this.#idleTurns >= IDLE_TURNS;
  }

  /** The first turn has nothing to be compared with. */
  get isClosingIn(): boolean {
    return this.#turns > 2 && this.#turnsThatCameNearer >= this.#turns - 2;
  }

  turn(): void {
    const isIdle = !this.#hasComeNearer && this.#newsAtLastTurn === news;
    this.#idleTurns = isIdle ? this.#idleTurns + 1 : 0;
    this.#turns += 1;
    if (this.#hasComeNearer) this.#turnsThatCameNearer += 1;
    this.#hasComeNearer = false;
    this.#newsAtLastTurn = news;
  }

  /** For a decision that stands in this loop itself. `gap` is how far apart `<` or `>` found its sides, or NaN. */
  decide(site: number, left: unknown, right: unknown, gap: number): void {
    const inFile = decisions.get(this.place.file) ?? [];
    const last = inFile[site];
    if (!last) {
      inFile[site] = { left, right, gap, smallestGap: gap };
      decisions.set(this.place.file, inFile);
      news += 1;
      return;
    }
    if (Number.isFinite(gap)) {
      // An inner loop closes its gap again and again, so only a new record is news to the others.
      if (gap < last.smallestGap) news += 1;
      if (gap < last.gap) this.#hasComeNearer = true;
      if (!(last.smallestGap <= gap)) last.smallestGap = gap;
    } else if (!Object.is(left, last.left) || !Object.is(right, last.right)) news += 1;
    last.left = left;
    last.right = right;
    last.gap = gap;
  }
}
