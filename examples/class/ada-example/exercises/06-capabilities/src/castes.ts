import Insect from "./bee";
import type { Gathers, Guards, Roams } from "./roles";

const DROPS = { gatherer: 3, rover: 1 } as const;

interface HardWorker extends Gathers {
  rest(): void;
}

abstract class Labourer extends Insect implements HardWorker {
  protected abstract readonly rate: number;
  forage = (blooms: number) => blooms * this.rate;
  rest() {}
}

export const Gatherer = class extends Labourer {
  protected readonly rate = DROPS.gatherer;
};

export class Guard extends Insect implements Guards {
  #used = 0;

  constructor(
    called: string,
    private readonly supply: number,
  ) {
    super(called);
  }

  get stingsLeft() {
    return this.supply - this.#used;
  }

  defend = () => this.stingsLeft > 0 && ++this.#used > 0;
}

// A scout is a guard with one sting and more to do.
export class Rover extends Guard implements Roams {
  constructor(called: string) {
    super(called, 1);
  }

  forage = (blooms: number) => blooms * DROPS.rover;
  explore = (where: string) => `${this.name} found ${where}` as const;
}
