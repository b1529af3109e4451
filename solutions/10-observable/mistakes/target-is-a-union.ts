import { defineMistake } from "typegrade";

export default defineMistake({
  about: 'One plain property, so reading may seem to give "eco"',
  edits: [
    {
      replace: '  get target(): number;\n  set target(value: number | "eco");',
      with: '  target: number | "eco";',
    },
  ],
  fails: ["No type errors", "IThermostat's target accepts more than it gives"],
});
