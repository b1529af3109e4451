import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The functions do not promise to leave the array alone",
  edits: [{ replace: "readonly Bee[]", with: "Bee[]", all: true }],
  fails: [
    "harvest takes a readonly array of bees and a number",
    "findDefender takes a readonly array and may find nobody",
  ],
});
