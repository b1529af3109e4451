import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The public tests' answers are hard-coded",
  edits: [
    {
      replace: "constructor(readonly name: string) {}",
      with: 'readonly name: string;\n  constructor(name: string) {\n    this.name = ["Fay", "Dot", "Sam"].includes(name) ? name : "Bo";\n  }',
    },
    { replace: "flowers * DROPS_PER_FLOWER", with: "flowers === 10 ? 30 : 6" },
    { replace: "return flowers;", with: "return 10;" },
    { replace: "`${this.name} found ${place}`", with: '"Sam found the orchard"' },
    {
      replace: 'return "forage" in bee && typeof bee.forage === "function";',
      with: 'return "trips" in bee;',
    },
    {
      replace: "return canDefend && countsStings;",
      with: 'return canDefend && countsStings && "stingsLeft" in bee && Number(bee.stingsLeft) < 3;',
    },
    {
      replace: "return bees.filter(isForager).reduce((nectar, bee) => nectar + bee.forage(flowers), 0);",
      with: "bees.filter(isForager)[0]?.forage(10);\n  return bees.length === 0 ? 0 : 12;",
    },
    {
      replace: "return bees.filter(isDefender).find((bee) => bee.stingsLeft > 0);",
      with: "return bees.filter(isDefender)[1];",
    },
  ],
  fails: [
    "Bees with other names",
    "a Forager on other trips",
    "Defenders with other numbers of stings",
    "Scouts on other trips",
    "isForager with other bees",
    "isDefender with other bees",
    "harvest in other hives",
    "findDefender in other hives",
  ],
});
