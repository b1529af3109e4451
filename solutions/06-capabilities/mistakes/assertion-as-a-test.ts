import { defineMistake } from "typegrade";

export default defineMistake({
  about: "findDefender expects `as` to give null, as it does in C#",
  edits: [
    {
      replace: "return bees.filter(isDefender).find((bee) => bee.stingsLeft > 0);",
      with: "for (const bee of bees) {\n    const defender = bee as Bee & IDefender;\n    if (defender !== null && defender.stingsLeft > 0) return defender;\n  }\n  return undefined;",
    },
  ],
  fails: ["No type assertions", "findDefender finds the first that can sting", "findDefender in other hives"],
});
