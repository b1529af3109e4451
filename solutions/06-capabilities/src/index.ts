export class Bee {
  constructor(readonly name: string) {}
}

export interface IForager {
  forage(flowers: number): number;
}

export interface IDefender {
  readonly stingsLeft: number;
  defend(): boolean;
}

export interface IScout extends IForager, IDefender {
  explore(place: string): string;
}

const DROPS_PER_FLOWER = 3;

export class Forager extends Bee implements IForager {
  forage(flowers: number): number {
    return flowers * DROPS_PER_FLOWER;
  }
}

export class Defender extends Bee implements IDefender {
  constructor(
    name: string,
    private stings: number,
  ) {
    super(name);
  }

  get stingsLeft(): number {
    return this.stings;
  }

  defend(): boolean {
    if (this.stings === 0) return false;
    this.stings -= 1;
    return true;
  }
}

// A scout can have only one base class, so it borrows the stinging from Defender and writes the rest.
export class Scout extends Defender implements IScout {
  constructor(name: string) {
    super(name, 1);
  }

  forage(flowers: number): number {
    return flowers;
  }

  explore(place: string): string {
    return `${this.name} found ${place}`;
  }
}

export function isForager(bee: Bee): bee is Bee & IForager {
  return "forage" in bee && typeof bee.forage === "function";
}

export function isDefender(bee: Bee): bee is Bee & IDefender {
  const canDefend = "defend" in bee && typeof bee.defend === "function";
  const countsStings = "stingsLeft" in bee && typeof bee.stingsLeft === "number";
  return canDefend && countsStings;
}

export function harvest(bees: readonly Bee[], flowers: number): number {
  return bees.filter(isForager).reduce((nectar, bee) => nectar + bee.forage(flowers), 0);
}

export function findDefender(bees: readonly Bee[]): IDefender | undefined {
  return bees.filter(isDefender).find((bee) => bee.stingsLeft > 0);
}
