import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A guard that works, by way of `as any`",
  edits: [
    {
      replace: 'return "forage" in bee && typeof bee.forage === "function";',
      with: 'return typeof (bee as any).forage === "function";',
    },
  ],
  fails: ["No type assertions"],
});
