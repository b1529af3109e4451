import Insect from "./bee";
import type * as can from "./capabilities";

function sting(bee: { stingsLeft: number }): boolean {
  if (bee.stingsLeft < 1) return false;
  bee.stingsLeft -= 1;
  return true;
}

export class FieldBee extends Insect implements can.IForager {
  forage(flowers: number): number {
    return flowers * 3;
  }
}

export class DoorBee extends Insect implements can.IDefender {
  stingsLeft = 0;

  constructor(name: string, stings: number) {
    super(name);
    this.stingsLeft = stings;
  }

  defend(): boolean {
    return sting(this);
  }
}

export class ScoutBee extends FieldBee implements can.IScout {
  stingsLeft = 1;

  override forage(flowers: number): number {
    return super.forage(flowers) / 3;
  }

  defend(): boolean {
    return sting(this);
  }

  explore(place: string): string {
    return `${this.name} found ${place}`;
  }
}
