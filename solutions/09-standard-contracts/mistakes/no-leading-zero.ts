import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Seven cents are written as 0.7",
  edits: [{ replace: '.padStart(2, "0")', with: "" }],
  fails: ["cents always have two digits", "Money with every number of cents"],
});
