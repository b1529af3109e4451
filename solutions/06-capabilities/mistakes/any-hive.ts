import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The functions take an array of anything",
  edits: [{ replace: "readonly Bee[]", with: "readonly any[]", all: true }],
  fails: [
    "No any, Function, String or Number as a type",
    "harvest takes a readonly array of bees and a number",
    "findDefender takes a readonly array and may find nobody",
    "harvest refuses other wrong arguments",
    "findDefender refuses other wrong arguments",
  ],
});
