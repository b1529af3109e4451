export type * from "./roles";
export { default as Guest, dealCards as deal } from "./guest.js";
export { Robot as PartyRobot } from "./robot.ts";
