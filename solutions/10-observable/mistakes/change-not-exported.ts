import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ThermostatChange is written and not exported",
  edits: [{ replace: "export type ThermostatChange", with: "type ThermostatChange" }],
  fails: [
    "ThermostatChange is exported",
    "a change's property decides its values' types",
    "through IThermostat, others can listen and cannot emit",
    "checking a change's property narrows both values",
  ],
});
