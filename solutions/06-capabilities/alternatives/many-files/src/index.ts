export { default as Bee } from "./bee.js";
export * from "./capabilities";
export { collectNectar as harvest, findDefender } from "./hive.ts";
export { DoorBee as Defender, FieldBee as Forager, ScoutBee as Scout } from "./jobs";
