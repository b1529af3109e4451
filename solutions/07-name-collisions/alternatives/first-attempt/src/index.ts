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
  name: string;
  deck: string[];
  last = "";
  pictures = 0;

  constructor(name: string, deck: readonly string[]) {
    this.name = name;
    this.deck = deck.slice();
  }

  asCardPlayer() {
    const me = this;
    return {
      get cardsLeft() {
        return me.deck.length;
      },
      draw() {
        if (this.cardsLeft === 0) throw new RangeError("empty");
        me.last = me.deck.shift()!;
        return me.last;
      },
    };
  }

  asArtist() {
    const me = this;
    return {
      get picturesDrawn() {
        return me.pictures;
      },
      draw() {
        me.pictures++;
        if (me.last) return me.name + " draws the " + me.last;
        return me.name + " draws a blank";
      },
    };
  }
}

export class PartyRobot implements ISignWriter, IDrinksTap {
  constructor(public cupsLeft: number) {}

  draw(cups: number): number;
  draw(text: string): string;
  draw(x: unknown): unknown {
    if (typeof x === "number") {
      if (x > this.cupsLeft) {
        const rest = this.cupsLeft;
        this.cupsLeft = 0;
        return rest;
      }
      this.cupsLeft -= x;
      return x;
    }
    return "*** " + x + " ***";
  }
}

export function deal(player: ICardPlayer, count: number) {
  const hand = [];
  for (let i = 0; i < count; i++) {
    if (player.cardsLeft === 0) break;
    hand.push(player.draw());
  }
  return hand;
}

console.log(deal(new Guest("Bo", ["two", "three"]).asCardPlayer(), 5));
