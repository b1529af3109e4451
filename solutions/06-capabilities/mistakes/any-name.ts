import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The constructors take a name of any type",
  edits: [{ replace: "name: string", with: "name: any", all: true }],
  fails: [
    "No any, Function, String or Number as a type",
    "Bee takes a string and keeps it as one",
    "Forager has the right types",
    "Defender has the right types",
    "Scout has the right types",
  ],
});
