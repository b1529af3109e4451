import { defineMistake } from "typegrade";

export default defineMistake({
  about: "`| 0` stands in for Math.floor, and wraps round past 32 bits",
  edits: [{ replace: "Math.floor(this.cents / 100)", with: "(this.cents / 100) | 0" }],
  fails: ["Money with every number of cents"],
});
