import Insect from "./bee.ts";

export { Insect as Bee };
export type { Gathers as IForager, Guards as IDefender, Roams as IScout } from "./roles.js";
export { Guard as Defender, Gatherer as Forager, Rover as Scout } from "./castes";
export * from "./hive";

console.log(`${new Insect("Bo")} is awake`);
