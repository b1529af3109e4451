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
  private cards: string[];
  private lastCard = "";
  private pictures = 0;

  constructor(
    private name: string,
    deck: readonly string[],
  ) {
    this.cards = deck as string[];
  }

  asCardPlayer(): ICardPlayer {
    const guest = this;
    return {
      get cardsLeft() {
        return guest.cards.length;
      },
      draw() {
        const card = guest.cards.shift();
        if (card === undefined) throw new RangeError("No cards left");
        guest.lastCard = card;
        return card;
      },
    };
  }

  asArtist(): IArtist {
    const guest = this;
    return {
      get picturesDrawn() {
        return guest.pictures;
      },
      draw() {
        guest.pictures++;
        if (guest.lastCard === "") return `${guest.name} draws a blank`;
        return `${guest.name} draws the ${guest.lastCard}`;
      },
    };
  }
}

export class PartyRobot implements ISignWriter, IDrinksTap {
  constructor(public cupsLeft: number) {}

  draw(text: string): string;
  draw(cups: number): number;
  draw(what: string | number): string | number {
    if (typeof what === "string") return `*** ${what} ***`;
    const poured = Math.min(what, this.cupsLeft);
    this.cupsLeft -= poured;
    return poured;
  }
}

export function deal(player: ICardPlayer, count: number): string[] {
  const hand: string[] = [];
  while (hand.length < count && player.cardsLeft > 0) {
    hand.push(player.draw());
  }
  return hand;
}
