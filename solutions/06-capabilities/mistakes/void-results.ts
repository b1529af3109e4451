import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The interfaces say that forage and defend give nothing back",
  edits: [
    { replace: "  forage(flowers: number): number;", with: "  forage(flowers: number): void;" },
    { replace: "defend(): boolean;", with: "defend(): void;" },
  ],
  fails: [
    "IForager's method has the right types",
    "IDefender's members have the right types",
    "No type errors",
  ],
});
