export class Bee {
  constructor(readonly name: string) {}
}

export interface IForager {
  forage: (flowers: number) => number;
}

export interface IDefender {
  stingsLeft: number;
  defend: () => boolean;
}

export interface IScout extends IForager, IDefender {
  explore: (place: string) => string;
}

export class Forager extends Bee implements IForager {
  forage(n: number) {
    return n + n + n;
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
    return this.stingsLeft-- > 0;
  }
}

export class Scout extends Defender implements IScout {
  constructor(name: string) {
    super(name, 1);
  }

  forage(n: number) {
    return n;
  }

  explore(place: string) {
    return [this.name, "found", place].join(" ");
  }
}

export function isForager(bee: Bee): bee is Bee & IForager {
  return "forage" in bee;
}

export function isDefender(bee: Bee): bee is Bee & IDefender {
  return "defend" in bee;
}

export function harvest(bees: readonly Bee[], flowers: number) {
  let total = 0;
  bees.filter(isForager).forEach((b) => {
    total = total + b.forage(flowers);
  });
  return total;
}

export function findDefender(bees: readonly Bee[]): IDefender | undefined {
  return bees.filter(isDefender).find((b) => b.stingsLeft > 0);
}
