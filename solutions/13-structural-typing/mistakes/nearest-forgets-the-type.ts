import { defineMistake } from "typegrade";

export default defineMistake({
  about: "nearest gives a plain IPoint",
  edits: [{ replace: "): T | undefined {", with: "): IPoint | undefined {" }],
  fails: ["nearest gives back the caller's own type"],
});
