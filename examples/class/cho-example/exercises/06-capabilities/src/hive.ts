import type { Bee, IDefender, IForager } from "./bees";

export function isForager(bee: Bee): bee is Bee & IForager {
  return typeof (bee as Bee & IForager).forage === "function";
}

export function isDefender(bee: Bee): bee is Bee & IDefender {
  const defender = bee as Bee & IDefender;
  return typeof defender.stingsLeft === "number" && typeof defender.defend === "function";
}

export function harvest(bees: readonly Bee[], flowers: number): number {
  const loads: number[] = bees.map((bee) => (isForager(bee) ? bee.forage(flowers) : 0));
  return loads.reduce((a, b) => a + b, 0);
}

export function findDefender(bees: readonly Bee[]): IDefender | undefined {
  const defenders: IDefender[] = bees.filter(isDefender);
  return defenders.filter((defender) => defender.stingsLeft !== 0)[0];
}
