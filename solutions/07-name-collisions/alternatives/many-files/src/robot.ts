import type { IDrinksTap, ISignWriter } from "./roles";

interface IPartyHelper extends ISignWriter, IDrinksTap {
  draw(text: string): string;
  draw(cups: number): number;
}

export class Robot implements IPartyHelper {
  cupsLeft = 0;

  constructor(cups: number) {
    this.cupsLeft += cups;
  }

  draw(text: string): string;
  draw(cups: number): number;
  draw(either: string | number): string | number;
  draw(either: string | number): string | number {
    switch (typeof either) {
      case "string":
        return `*** ${either} ***`;
      case "number": {
        let poured = 0;
        for (; poured < either && this.cupsLeft > 0; poured++) this.cupsLeft--;
        return poured;
      }
    }
  }
}
