import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The compiler is silenced in place of a test with `in`",
  edits: [
    {
      replace: 'return "forage" in bee && typeof bee.forage === "function";',
      with: '// @ts-ignore\n  return typeof bee.forage === "function";',
    },
  ],
  fails: ["No comment switches the type checker off"],
});
