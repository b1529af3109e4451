import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ITargets claims a number for every name",
  edits: [{ replace: "[id: string]: number | undefined", with: "[id: string]: number" }],
  fails: ["ITargets has a number, or nothing, under any name"],
});
