import { Bee } from "../src/index";

/** A Bee of none of your three kinds, with just these members added. */
export function strangeBee<Members extends object>(members: Members) {
  class StrangeBee extends Bee {}
  return Object.assign(new StrangeBee("Stranger"), members);
}

/** It brings the same nectar from every trip, and notes how many flowers each trip was to. */
export function strangeForager(nectar: number) {
  const trips: number[] = [];
  return strangeBee({
    trips,
    forage(flowers: number) {
      this.trips.push(flowers);
      return nectar;
    },
  });
}

/** It can both forage and defend. */
export function strangeAllRounder(nectar: number, stingsLeft: number) {
  const { defend } = strangeDefender(stingsLeft);
  return Object.assign(strangeForager(nectar), { stingsLeft, defend });
}

export function strangeDefender(stingsLeft: number) {
  return strangeBee({
    stingsLeft,
    defend() {
      if (this.stingsLeft === 0) return false;
      this.stingsLeft -= 1;
      return true;
    },
  });
}
