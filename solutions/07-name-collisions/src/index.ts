export interface IArtist {
  readonly picturesDrawn: number;
  draw(): string;
}

export interface ICardPlayer {
  readonly cardsLeft: number;
  draw(): string;
}

export interface ISignWriter {
  draw(text: string): string;
}

export interface IDrinksTap {
  readonly cupsLeft: number;
  draw(cups: number): number;
}

export class Guest {
  private readonly deck: string[];
  private lastCard: string | undefined;
  private pictures = 0;

  constructor(
    private readonly name: string,
    deck: readonly string[],
  ) {
    this.deck = [...deck];
  }

  // The views hold no state, so any number of them agree with each other.
  asCardPlayer(): ICardPlayer {
    const guest = this;
    return {
      get cardsLeft() {
        return guest.deck.length;
      },
      draw: () => this.drawCard(),
    };
  }

  asArtist(): IArtist {
    const guest = this;
    return {
      get picturesDrawn() {
        return guest.pictures;
      },
      draw: () => this.drawPicture(),
    };
  }

  private drawCard(): string {
    const card = this.deck.shift();
    if (card === undefined) throw new RangeError(`${this.name} has no cards left.`);
    this.lastCard = card;
    return card;
  }

  private drawPicture(): string {
    this.pictures += 1;
    const subject = this.lastCard === undefined ? "a blank" : `the ${this.lastCard}`;
    return `${this.name} draws ${subject}`;
  }
}

export class PartyRobot implements ISignWriter, IDrinksTap {
  constructor(private cups: number) {}

  get cupsLeft(): number {
    return this.cups;
  }

  draw(text: string): string;
  draw(cups: number): number;
  draw(order: string | number): string | number {
    return typeof order === "string" ? `*** ${order} ***` : this.pour(order);
  }

  private pour(wanted: number): number {
    const poured = Math.min(wanted, this.cups);
    this.cups -= poured;
    return poured;
  }
}

export function deal(player: ICardPlayer, count: number): string[] {
  const hand: string[] = [];
  while (hand.length < count && player.cardsLeft > 0) hand.push(player.draw());
  return hand;
}
