import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The target is rounded to a whole degree",
  edits: [{ replace: "ECO_TARGET : value", with: "ECO_TARGET : Math.round(value)" }],
  fails: [
    "a thermostat's properties can be read and assigned",
    "thermostats with other ids, labels and targets",
    "other targets at and past the limits",
    "other changes are announced",
  ],
});
