// Several files. IPlayable is implemented by a base class, and IRecordable through a sub-interface.
export * from "./players.js";
export * from "./roles";
export { default as playAll } from "./play-all.ts";
