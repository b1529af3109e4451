import type { IPoint } from "./points";

export interface IPlace extends IPoint {
  readonly name: string;
  readonly note?: string;
}

export function describePlace(place: IPlace): string {
  let text = place.name;
  if (typeof place.floor === "number") text += ", floor " + place.floor;
  if (place.note?.length) text += " (" + place.note + ")";
  return text;
}

type Places = { [key: string]: IPlace };

const station = { name: "Station", x: 0, y: 0 };
const museum = { name: "Museum", x: 300, y: 400, floor: 2 };
export const LANDMARKS = Object.freeze({ station, museum } satisfies Places);
