export class Bee {
  constructor(public readonly name: string) {}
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

export class Forager extends Bee implements IForager {
  forage(flowers: number): number {
    return flowers * 3;
  }
}

export class Defender extends Bee implements IDefender {
  stingsLeft: number;

  constructor(name: string, stings: number) {
    super(name);
    this.stingsLeft = stings;
  }

  defend(): boolean {
    if (this.stingsLeft === 0) return false;
    this.stingsLeft--;
    return true;
  }
}

export class Scout extends Bee implements IScout {
  stingsLeft = 1;

  forage(flowers: number): number {
    return flowers;
  }

  defend(): boolean {
    const hadSting = this.stingsLeft > 0;
    this.stingsLeft = 0;
    return hadSting;
  }

  explore(place: string): string {
    return `${this.name} found ${place}`;
  }
}

export function isForager(bee: Bee): bee is Bee & IForager {
  return "forage" in bee && typeof bee.forage === "function";
}

export function isDefender(bee: Bee): bee is Bee & IDefender {
  if (!("defend" in bee) || !("stingsLeft" in bee)) return false;
  return typeof bee.defend === "function" && typeof bee.stingsLeft === "number";
}

export function harvest(bees: readonly Bee[], flowers: number): number {
  let nectar = 0;
  for (const bee of bees) {
    if (isForager(bee)) nectar += bee.forage(flowers);
  }
  return nectar;
}

export function findDefender(bees: readonly Bee[]): IDefender | undefined {
  for (const bee of bees) {
    if (isDefender(bee) && bee.stingsLeft > 0) return bee;
  }
  return undefined;
}
