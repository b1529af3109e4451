import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The name and the count can be assigned to",
  edits: [
    { replace: "readonly name", with: "public name" },
    { replace: "readonly stingsLeft", with: "stingsLeft" },
  ],
  fails: ["Bee has readonly name", "IDefender has readonly stingsLeft"],
});
