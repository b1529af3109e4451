import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A thermostat with no entry under its id takes the one under its label",
  edits: [
    { replace: "= targets[thermostat.id];", with: "= targets[thermostat.id] ?? targets[thermostat.label];" },
  ],
  fails: ["restoreTargets with other thermostats and entries"],
});
