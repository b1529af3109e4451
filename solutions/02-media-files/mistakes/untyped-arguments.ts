import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The constructors' parameters have no types",
  edits: [
    { replace: "name: string", with: "name" },
    { replace: "url: string", with: "url" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "MediaFile is made from a string only",
    "RadioStream is made from a string only",
    "MediaFile's name is a readonly string",
    "No type errors",
  ],
});
