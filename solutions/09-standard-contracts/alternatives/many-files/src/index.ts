export * from "./contracts.js";
export { Amount as Money } from "./money";
export { mergeSort as sortWith, NameOrder, NaturalOrder } from "./orders.ts";
export * from "./shop";
