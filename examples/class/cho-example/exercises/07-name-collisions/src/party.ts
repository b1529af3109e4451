import type { IArtist, ICardPlayer, IDrinksTap, ISignWriter } from "./contracts";

class Table {
  public readonly drawn: string[] = [];
  public readonly pictures: string[] = [];

  public constructor(public readonly deck: string[]) {}
}

class ArtistView implements IArtist {
  public constructor(
    private readonly table: Table,
    private readonly name: string,
  ) {}

  public get picturesDrawn(): number {
    return this.table.pictures.length;
  }

  public draw(): string {
    const subject: string = this.table.drawn.length > 0 ? "the " + this.table.drawn.at(-1) : "a blank";
    this.table.pictures.push(subject);
    return this.name + " draws " + subject;
  }
}

class PlayerView implements ICardPlayer {
  public constructor(private readonly table: Table) {}

  public get cardsLeft(): number {
    return this.table.deck.length - this.table.drawn.length;
  }

  public draw(): string {
    if (this.cardsLeft < 1) {
      throw new RangeError("The deck is empty.");
    }
    const card: string = this.table.deck[this.table.drawn.length];
    this.table.drawn.push(card);
    return card;
  }
}

export class Guest {
  private readonly table: Table;

  public constructor(
    private readonly name: string,
    deck: readonly string[],
  ) {
    this.table = new Table(Array.from(deck));
  }

  public asArtist(): IArtist {
    return new ArtistView(this.table, this.name);
  }

  public asCardPlayer(): ICardPlayer {
    return new PlayerView(this.table);
  }
}

export class PartyRobot implements IDrinksTap, ISignWriter {
  public constructor(private cups: number) {}

  public get cupsLeft(): number {
    return this.cups;
  }

  public draw(cups: number): number;
  public draw(text: string): string;
  public draw(order: number | string): number | string {
    return typeof order === "number" ? this.pour(order) : "*** " + order + " ***";
  }

  private pour(wanted: number): number {
    const given: number = wanted > this.cups ? this.cups : wanted;
    this.cups = this.cups - given;
    return given;
  }
}

export function deal(player: ICardPlayer, count: number): string[] {
  if (count === 0 || player.cardsLeft === 0) {
    return [];
  }
  return [player.draw(), ...deal(player, count - 1)];
}
