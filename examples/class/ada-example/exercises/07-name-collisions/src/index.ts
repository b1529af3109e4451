type Draws<Args extends unknown[], Result> = { draw: (...args: Args) => Result };
type Counts<Key extends string> = Readonly<Record<Key, number>>;

type Painter = Draws<[], string> & Counts<"picturesDrawn">;
type Gambler = Draws<[], string> & Counts<"cardsLeft"> & { peek?(): string };
type Letterer = Draws<[words: string], string>;
type Pourer = Draws<[amount: number], number> & Counts<"cupsLeft">;

class EmptyDeck extends RangeError {}

class Pile implements Gambler {
  #next = 0;
  readonly #cards: ReadonlyArray<string>;

  constructor(cards: ReadonlyArray<string>) {
    this.#cards = Object.freeze(cards.slice());
  }

  get cardsLeft() {
    return this.#cards.length - this.#next;
  }

  get latest(): string | undefined {
    return this.#cards[this.#next - 1];
  }

  draw = () => {
    if (!this.cardsLeft) throw new EmptyDeck();
    return this.#cards[this.#next++];
  };
}

// One view of each kind is made with the guest, and handed out every time.
const Visitor = class {
  readonly #pile: Pile;
  readonly #easel = {
    picturesDrawn: 0,
    draw: () => {
      this.#easel.picturesDrawn += 1;
      return this.draw(this.#pile.latest);
    },
  };

  constructor(
    readonly called: string,
    cards: ReadonlyArray<string>,
  ) {
    this.#pile = new Pile(cards);
  }

  private draw(card?: string): string {
    return [this.called, "draws", card ? `the ${card}` : "a blank"].join(" ");
  }

  asCardPlayer = (): Gambler => this.#pile;
  asArtist = (): Painter => this.#easel;
};

type Machine = Letterer & Pourer;

abstract class Tank {
  constructor(protected level: number) {}

  get cupsLeft() {
    return this.level;
  }
}

class Robot extends Tank implements Machine {
  draw(amount: number): number;
  draw(words: string): `*** ${string} ***`;
  draw(input: unknown): unknown {
    if (typeof input !== "number") return `*** ${input} ***`;
    const before = this.level;
    this.level = Math.max(0, before - input);
    return before - this.level;
  }
}

const take = (from: Gambler, howMany: number) =>
  Array.from({ length: Math.min(howMany, from.cardsLeft) }, () => from.draw());

export type { Painter as IArtist, Gambler as ICardPlayer, Letterer as ISignWriter, Pourer as IDrinksTap };
export { Visitor as Guest, Robot as PartyRobot, take as deal };

console.log(take(new Visitor("Bo", ["two"]).asCardPlayer(), 3));
