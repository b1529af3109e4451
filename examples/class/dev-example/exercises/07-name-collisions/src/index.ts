export interface IArtist {
  draw: () => string;
  readonly picturesDrawn: number;
}

export interface ICardPlayer {
  draw: () => string;
  readonly cardsLeft: number;
}

export interface ISignWriter {
  draw: (text: string) => string;
}

export interface IDrinksTap {
  draw: (cups: number) => number;
  readonly cupsLeft: number;
}

export class Guest {
  deck: string[];
  last?: string;
  count = 0;

  constructor(
    public name: string,
    deck: readonly string[],
  ) {
    this.deck = deck.toReversed();
  }

  asCardPlayer(): ICardPlayer {
    return {
      cardsLeft: this.deck.length,
      draw: () => {
        if (!this.deck.length) throw RangeError("empty");
        this.last = this.deck.pop();
        return String(this.last);
      },
    };
  }

  asArtist(): IArtist {
    return {
      picturesDrawn: this.count,
      draw: () => {
        this.count += 1;
        return this.name + (this.last ? " draws the " + this.last : " draws a blank");
      },
    };
  }
}

// TODO: serve the last two interfaces with overloads. Say that the class `implements` both.
export class PartyRobot {}

// TODO: take several cards from any card player. Do not name Guest.
export function deal() {}
