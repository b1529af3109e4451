import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IThermostat shows an IEvent, but Thermostat declares its Emitter, and with it emit",
  edits: [{ replace: "get propertyChanged(): IEvent<", with: "get propertyChanged(): Emitter<" }],
  fails: ["Thermostat shows its event as an IEvent"],
});
