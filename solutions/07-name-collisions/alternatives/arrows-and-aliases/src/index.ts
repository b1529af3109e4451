type Draws = { draw: () => string };

export type IArtist = Draws & { readonly picturesDrawn: number };
export type ICardPlayer = Draws & Readonly<{ cardsLeft: number }>;
export type ISignWriter = { draw: (words: string) => string; colour?: string };
export type IDrinksTap = { readonly cupsLeft: number; draw: (amount: number) => number };

export const Guest = class {
  readonly asArtist: () => IArtist;
  readonly asCardPlayer: () => ICardPlayer;

  constructor(name: string, cards: ReadonlyArray<string>) {
    const deck = Array.from(cards);
    let next = 0;
    const artist = {
      picturesDrawn: 0,
      draw: () => {
        artist.picturesDrawn++;
        return `${name} draws ${next === 0 ? "a blank" : `the ${deck[next - 1]}`}`;
      },
    };
    const player = {
      cardsLeft: deck.length,
      draw: () => {
        if (next >= deck.length) throw RangeError();
        player.cardsLeft--;
        return deck[next++];
      },
    };
    this.asArtist = () => artist;
    this.asCardPlayer = () => player;
  }
};

export const PartyRobot = class implements IDrinksTap, ISignWriter {
  cupsLeft: number;

  constructor(amount: number) {
    this.cupsLeft = amount;
  }

  draw = ((what: string | number) => {
    if (typeof what === "string") return ["***", what, "***"].join(" ");
    const before = this.cupsLeft;
    this.cupsLeft = Math.max(0, before - what);
    return before - this.cupsLeft;
  }) as ISignWriter["draw"] & IDrinksTap["draw"];
};

export const deal = (from: ICardPlayer, howMany: number) =>
  Array.from({ length: Math.min(howMany, from.cardsLeft) }, () => from.draw());
