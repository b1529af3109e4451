import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IThermostat requires a member that the task does not have",
  edits: [
    {
      replace: "  readonly fahrenheit: number;",
      with: "  readonly fahrenheit: number;\n  readonly kelvin: number;",
    },
  ],
  fails: ["IThermostat has id, label, target, fahrenheit and propertyChanged", "No type errors"],
});
