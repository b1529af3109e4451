export interface IForager {
  forage(flowers: number): number;
}

export interface IDefender {
  get stingsLeft(): number;
  defend(): boolean;
}

interface IAllRounder extends IDefender, IForager {}

export interface IScout extends IAllRounder {
  explore(place: string): string;
}

export class Bee {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  get name() {
    return this.#name;
  }

  protected says(text: string) {
    return `${this.#name} ${text}`;
  }
}

abstract class Gatherer extends Bee implements IForager {
  protected abstract readonly rate: number;

  forage(flowers: number): number {
    return this.rate * flowers;
  }
}

export class Forager extends Gatherer {
  protected readonly rate = 3;
}

export class Defender extends Bee implements IDefender {
  readonly #supply: number;
  #used = 0;

  constructor(name: string, supply: number) {
    super(name);
    this.#supply = supply;
  }

  get stingsLeft() {
    return this.#supply - this.#used;
  }

  defend() {
    if (this.#used >= this.#supply) return false;
    this.#used++;
    return true;
  }
}

export class Scout extends Gatherer implements IScout {
  protected readonly rate = 1;
  readonly #fighter = new Defender(this.name, 1);

  get stingsLeft() {
    return this.#fighter.stingsLeft;
  }

  defend() {
    return this.#fighter.defend();
  }

  explore(place: string) {
    return this.says(`found ${place}`);
  }
}

export function isForager(bee: Bee): bee is IForager & Bee {
  return "forage" in bee && bee.forage instanceof Function;
}

export function isDefender(bee: Bee): bee is IDefender & Bee {
  const maybe: Bee & Partial<IDefender> = bee;
  return typeof maybe.defend === "function" && typeof maybe.stingsLeft === "number";
}

export function harvest(bees: readonly Bee[], flowers: number): number {
  const [first, ...rest] = bees;
  if (!first) return 0;
  return (isForager(first) ? first.forage(flowers) : 0) + harvest(rest, flowers);
}

export function findDefender(bees: readonly Bee[]): IDefender | undefined {
  return bees.find((bee): bee is Bee & IDefender => isDefender(bee) && bee.stingsLeft > 0);
}
