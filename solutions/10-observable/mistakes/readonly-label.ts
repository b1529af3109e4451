import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The interface does not let callers assign to label",
  edits: [{ replace: "\n  label: string;", with: "\n  readonly label: string;" }],
  fails: ["IThermostat's id, label and fahrenheit have the right types"],
});
