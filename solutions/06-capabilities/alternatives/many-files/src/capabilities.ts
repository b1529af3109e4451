export interface IForager {
  forage(flowers: number): number;
}

export interface IDefender {
  readonly stingsLeft: number;
  defend(): boolean;
}

export interface IScout extends IDefender, IForager {
  explore(place: string): string;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isForager(value: unknown): value is IForager {
  return isObject(value) && typeof value.forage === "function";
}

export function isDefender(value: unknown): value is IDefender {
  return isObject(value) && typeof value.defend === "function" && typeof value.stingsLeft === "number";
}
