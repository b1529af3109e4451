import { defineMistake } from "typegrade";

export default defineMistake({
  about: "findDefender promises a Defender",
  edits: [
    { replace: "): IDefender | undefined", with: "): Defender | undefined" },
    { replace: "bees.filter(isDefender)", with: "bees.filter((bee) => bee instanceof Defender)" },
  ],
  fails: [
    "findDefender returns IDefender",
    "findDefender names no kind of bee",
    "findDefender promises no more than an IDefender",
    "findDefender finds the first that can sting",
    "findDefender in other hives",
  ],
});
