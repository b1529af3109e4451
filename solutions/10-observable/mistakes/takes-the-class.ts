import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The functions ask for the class",
  edits: [{ replace: "readonly IThermostat[]", with: "readonly Thermostat[]", all: true }],
  fails: [
    "saveTargets takes IThermostat",
    "restoreTargets takes IThermostat",
    "both functions take a readonly array",
  ],
});
