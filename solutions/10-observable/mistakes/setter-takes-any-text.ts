import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The class's setter accepts every string",
  edits: [
    { replace: 'set target(value: number | "eco") {', with: "set target(value: number | string) {" },
    { replace: 'value === "eco" ?', with: 'typeof value === "string" ?' },
  ],
  fails: ["Thermostat has the right types"],
});
