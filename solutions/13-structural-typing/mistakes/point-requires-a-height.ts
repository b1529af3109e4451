import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IPoint requires a third number",
  edits: [{ replace: "readonly y: number;", with: "readonly y: number;\n  readonly z: number;" }],
  fails: ["No type errors", "IPoint has x and y", "nearest gives back the caller's own type"],
});
