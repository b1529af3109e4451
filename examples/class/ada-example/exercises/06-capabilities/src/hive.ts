import type Insect from "./bee";
import type { Gathers, Guards } from "./roles";

type Able<Role> = Role & Insect;
type Maybe<T> = T | undefined;

const holds = (thing: object, key: string, kind: "function" | "number") =>
  typeof Reflect.get(thing, key) === kind;

export const isForager = (one: Insect): one is Able<Gathers> => holds(one, "forage", "function");

export const isDefender = (one: Insect): one is Able<Guards> =>
  holds(one, "defend", "function") && holds(one, "stingsLeft", "number");

export const harvest = (swarm: ReadonlyArray<Insect>, blooms: number) =>
  swarm.filter(isForager).reduce((sum, one) => sum + one.forage(blooms), 0);

export const findDefender: (swarm: ReadonlyArray<Insect>) => Maybe<Guards> = (swarm) =>
  swarm.filter(isDefender).find(({ stingsLeft }) => stingsLeft >= 1);
