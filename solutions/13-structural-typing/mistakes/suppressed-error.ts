import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A comment silences the compiler in place of an assertion",
  edits: [{ replace: "  return value as Metres;", with: "  // @ts-ignore\n  return value;" }],
  fails: ["No comment switches the type checker off"],
});
