export { type IEvent, Signal as Emitter } from "./events.js";
export * from "./holiday";
export { type IThermostat, RoomThermostat as Thermostat, type ThermostatChange } from "./thermostat.ts";
