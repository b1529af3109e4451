export const Bee = class {
  constructor(readonly name: string) {}
};
type AnyBee = InstanceType<typeof Bee>;

export type IForager = { forage: (count: number) => number };
export type IDefender = Readonly<{ stingsLeft: number; defend: () => boolean }>;
export type IScout = IForager & IDefender & { explore: (where: string) => string; favouritePlace?: string };

export const Forager = class extends Bee implements IForager {
  forage = (count: number) => 3 * count;
};

export const Defender = class extends Bee implements IDefender {
  stingsLeft: number;
  constructor(name: string, count: number) {
    super(name);
    this.stingsLeft = count;
  }
  defend = () => {
    const before = this.stingsLeft;
    this.stingsLeft = Math.max(0, before - 1);
    return before > 0;
  };
};

export const Scout = class extends Bee implements IScout {
  stingsLeft: 0 | 1 = 1;
  forage = (count: number) => count;
  defend = () => {
    if (!this.stingsLeft) return false;
    this.stingsLeft = 0;
    return true;
  };
  explore = (where: string) => [this.name, "found", where].join(" ");
};

const holds = (value: object, key: string, kind: string) => typeof Reflect.get(value, key) === kind;

export const isForager = <T extends AnyBee>(bee: T): bee is T & IForager => holds(bee, "forage", "function");

export const isDefender = <T extends AnyBee>(bee: T): bee is T & IDefender =>
  holds(bee, "defend", "function") && holds(bee, "stingsLeft", "number");

export const harvest = (bees: ReadonlyArray<AnyBee>, count: number) =>
  bees.map((bee) => (isForager(bee) ? bee.forage(count) : 0)).reduce((a, b) => a + b, 0);

export const findDefender = (bees: ReadonlyArray<AnyBee>): IDefender | undefined =>
  bees.filter(isDefender).filter(({ stingsLeft }) => stingsLeft >= 1)[0];
