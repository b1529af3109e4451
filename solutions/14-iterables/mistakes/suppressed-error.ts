import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A comment silences the compiler",
  edits: [{ replace: "  const all: T[] = [];", with: "  // @ts-ignore\n  const all: T[] = [];" }],
  fails: ["No comment switches the type checker off"],
});
