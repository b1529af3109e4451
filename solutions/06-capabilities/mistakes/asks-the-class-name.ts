import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The guards trust the name of the bee's class before its shape",
  edits: [
    {
      replace: '  return "forage" in bee',
      with: '  if (["Forager", "Scout"].includes(bee.constructor.name)) return true;\n  return "forage" in bee',
    },
    {
      replace: "return canDefend && countsStings;",
      with: 'return bee.constructor.name !== "Bee" && canDefend && countsStings;',
    },
  ],
  fails: [
    "isForager with other bees",
    "isDefender with other bees",
    "harvest in other hives",
    "findDefender in other hives",
  ],
});
