import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IThermostat gives out the class, and with it emit",
  edits: [{ replace: "IEvent<ThermostatChange>", with: "Emitter<ThermostatChange>", all: true }],
  fails: [
    "through IThermostat, others can listen and cannot emit",
    "IThermostat shows its event as an IEvent",
    "Thermostat shows its event as an IEvent",
  ],
});
