interface IDraws<Arguments extends unknown[], Result> {
  draw(...values: Arguments): Result;
}

export interface IArtist extends IDraws<[], string> {
  readonly picturesDrawn: number;
}

export interface ICardPlayer extends IDraws<[], string> {
  readonly cardsLeft: number;
}

export interface ISignWriter {
  draw(text: string): string;
}

export interface IDrinksTap {
  readonly cupsLeft: number;
  draw(cups: number): number;
}
