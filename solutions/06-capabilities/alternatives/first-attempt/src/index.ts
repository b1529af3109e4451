export class Bee {
  public readonly name: string;
  constructor(name: string) {
    this.name = name;
  }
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
  constructor(name: string) {
    super(name);
  }
  forage(flowers: number) {
    return flowers + flowers + flowers;
  }
}

export class Defender extends Bee implements IDefender {
  constructor(
    name: string,
    public stingsLeft: number,
  ) {
    super(name);
  }
  defend() {
    if (this.stingsLeft > 0) {
      this.stingsLeft--;
      return true;
    }
    return false;
  }
}

export class Scout extends Bee implements IScout, IForager, IDefender {
  stingsLeft = 1;
  forage(flowers: number) {
    return flowers;
  }
  defend() {
    const canSting = this.stingsLeft === 1;
    this.stingsLeft = 0;
    return canSting;
  }
  explore(place: string) {
    return this.name + " found " + place;
  }
}

export function isForager(bee: Bee): bee is Bee & IForager {
  if (!(bee instanceof Bee)) return false;
  return "forage" in bee && typeof bee.forage === "function";
}

export function isDefender(bee: Bee): bee is Bee & IDefender {
  if (!("defend" in bee) || !("stingsLeft" in bee)) return false;
  return typeof bee.defend === "function" && typeof bee.stingsLeft === "number";
}

export function harvest(bees: readonly Bee[], flowers: number) {
  let total = 0;
  for (let i = 0; i < bees.length; i++) {
    const bee = bees[i];
    if (isForager(bee)) total += bee.forage(flowers);
  }
  return total;
}

export function findDefender(bees: readonly Bee[]): IDefender | undefined {
  for (const bee of bees) {
    if (isDefender(bee) && bee.stingsLeft !== 0) return bee as IDefender;
  }
  return undefined;
}

const hive = [new Bee("Bo"), new Forager("Fay"), new Defender("Dot", 0), new Scout("Sam")] as const;
console.log(harvest(hive, 10), findDefender(hive)?.defend());
