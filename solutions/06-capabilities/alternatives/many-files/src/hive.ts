import type Insect from "./bee";
import { type IDefender, isDefender, isForager } from "./capabilities";

export function collectNectar(hive: Readonly<Insect[]>, flowers: number): number {
  let drops = 0;
  hive.forEach((bee) => {
    if (isForager(bee)) drops += bee.forage(flowers);
  });
  return drops;
}

export function findDefender(hive: Readonly<Insect[]>): IDefender | undefined {
  for (const bee of hive) {
    if (!isDefender(bee)) continue;
    if (bee.stingsLeft > 0) return bee;
  }
}
