export interface IArtist {
  get picturesDrawn(): number;
  draw(): string;
}

export interface ICardPlayer {
  get cardsLeft(): number;
  draw(): string;
}

export interface ISignWriter {
  draw(text: string): string;
}

export interface IDrinksTap {
  get cupsLeft(): number;
  draw(cups: number): number;
}

class EmptyDeckError extends RangeError {}

class Hand implements ICardPlayer {
  readonly #pile: string[];
  readonly taken: string[] = [];

  constructor(deck: readonly string[]) {
    this.#pile = deck.toReversed();
  }

  get cardsLeft() {
    return this.#pile.length;
  }

  draw() {
    const card = this.#pile.pop();
    if (!card) throw new EmptyDeckError();
    this.taken.push(card);
    return card;
  }
}

class Easel implements IArtist {
  readonly #gallery: string[] = [];

  constructor(private readonly paint: () => string) {}

  get picturesDrawn() {
    return this.#gallery.length;
  }

  draw() {
    const picture = this.paint();
    this.#gallery.push(picture);
    return picture;
  }
}

export class Guest {
  readonly #hand: Hand;
  readonly #easel = new Easel(() => this.draw());

  constructor(
    readonly name: string,
    deck: readonly string[],
  ) {
    this.#hand = new Hand(deck);
  }

  asArtist(): IArtist {
    return this.#easel;
  }

  asCardPlayer(): ICardPlayer {
    return this.#hand;
  }

  private draw() {
    const card = this.#hand.taken.at(-1);
    return card ? `${this.name} draws the ${card}` : `${this.name} draws a blank`;
  }
}

abstract class Barrel implements IDrinksTap {
  #poured = 0;

  constructor(private readonly size: number) {}

  get cupsLeft() {
    return this.size - this.#poured;
  }

  draw(cups: number): number {
    const poured = cups < this.cupsLeft ? cups : this.cupsLeft;
    this.#poured += poured;
    return poured;
  }
}

export class PartyRobot extends Barrel implements ISignWriter {
  override draw(cups: number): number;
  override draw(text: string): string;
  override draw(request: number | string) {
    return typeof request === "number" ? super.draw(request) : `*** ${request} ***`;
  }
}

export function deal(player: ICardPlayer, count: number): string[] {
  if (count === 0 || player.cardsLeft === 0) return [];
  return [player.draw(), ...deal(player, count - 1)];
}
