import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The interface lets callers assign to everything",
  edits: [
    { replace: "  readonly id: string;", with: "  id: string;" },
    { replace: "readonly fahrenheit", with: "fahrenheit" },
    { replace: "readonly propertyChanged", with: "propertyChanged" },
  ],
  fails: ["IThermostat has readonly id, fahrenheit and propertyChanged"],
});
