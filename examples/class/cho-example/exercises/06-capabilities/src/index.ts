export * from "./bees";
export * from "./hive";
