import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The constructors' parameters have no types",
  edits: [
    { replace: "name: string", with: "name" },
    { replace: "url: string", with: "url" },
  ],
  fails: [
    "no any",
    "compiles",
    "MediaFile is made from a string only",
    "RadioStream is made from a string only",
    "MediaFile's name is a readonly string",
  ],
});
