import { type Metres, metres } from "./units";

export interface IPoint {
  get x(): number;
  get y(): number;
}

type Pair = readonly [number, number];
export type Spot = IPoint | Pair;

export function toPoint(spot: Spot): IPoint {
  if ("y" in spot) {
    const { x, y } = spot;
    return { x, y };
  }
  const [x, y] = spot;
  return { x, y };
}

export function distance(from: IPoint, to: IPoint): Metres {
  return metres(Math.hypot(from.x - to.x, from.y - to.y));
}

export function nearest<T extends IPoint>(from: IPoint, candidates: readonly T[]) {
  const lengths = candidates.map((candidate): number => distance(from, candidate));
  return candidates.length === 0 ? undefined : candidates[lengths.indexOf(Math.min(...lengths))];
}
