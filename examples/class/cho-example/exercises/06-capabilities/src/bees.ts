export interface IForager {
  forage(flowers: number): number;
}

export interface IDefender {
  get stingsLeft(): number;
  defend(): boolean;
}

export interface IScout extends IDefender, IForager {
  explore(place: string): string;
}

export class Bee {
  public readonly name: string;

  public constructor(name: string) {
    this.name = name;
  }
}

abstract class StingingBee extends Bee implements IDefender {
  protected stings: number = 1;

  public get stingsLeft(): number {
    return this.stings;
  }

  public defend(): boolean {
    if (this.stings > 0) {
      this.stings = this.stings - 1;
      return true;
    } else {
      return false;
    }
  }
}

export class Forager extends Bee implements IForager {
  private static readonly DROPS: number = 3;

  public forage(flowers: number): number {
    return Forager.DROPS * flowers;
  }
}

export class Defender extends StingingBee {
  public constructor(name: string, stings: number) {
    super(name);
    this.stings = stings;
  }
}

export class Scout extends StingingBee implements IScout {
  public explore(place: string): string {
    return this.name + " found " + place;
  }

  public forage(flowers: number): number {
    return 1 * flowers;
  }
}
