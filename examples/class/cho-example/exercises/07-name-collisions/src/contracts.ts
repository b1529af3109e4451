export interface IArtist {
  draw(): string;
  get picturesDrawn(): number;
}

export interface ICardPlayer {
  draw(): string;
  get cardsLeft(): number;
}

export interface ISignWriter {
  draw(text: string): string;
}

export interface IDrinksTap {
  draw(cups: number): number;
  get cupsLeft(): number;
}
