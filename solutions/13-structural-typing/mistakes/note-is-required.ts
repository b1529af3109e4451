import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Every place must have a note",
  edits: [{ replace: "note?: string", with: "note: string" }],
  fails: [
    "No type errors",
    "IPlace requires only a position and a name",
    "a place has a name, and may have a note and a floor",
  ],
});
