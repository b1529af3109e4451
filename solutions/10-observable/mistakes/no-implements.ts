import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit the interfaces but never say so",
  edits: [
    { replace: " implements IEvent<T>", with: "" },
    { replace: " implements IThermostat", with: "" },
  ],
  fails: ["Emitter implements IEvent", "Thermostat implements IThermostat"],
});
