import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isForager asks only whether the member is there",
  edits: [
    {
      replace: 'return "forage" in bee && typeof bee.forage === "function";',
      with: 'return "forage" in bee;',
    },
  ],
  fails: ["isForager judges by shape", "isForager with other bees"],
});
