export * from "./contracts";
export * from "./party";
