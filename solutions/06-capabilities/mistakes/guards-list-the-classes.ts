import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The guards ask for the class and not for the shape",
  edits: [
    {
      replace: 'return "forage" in bee && typeof bee.forage === "function";',
      with: "return bee instanceof Forager || bee instanceof Scout;",
    },
    { replace: "return canDefend && countsStings;", with: "return bee instanceof Defender;" },
  ],
  fails: [
    "isForager names no kind of bee",
    "isDefender names no kind of bee",
    "isForager judges by shape",
    "isForager with other bees",
    "isDefender judges by shape",
    "isDefender with other bees",
    "harvest adds up the foragers' nectar",
    "harvest in other hives",
    "findDefender finds the first that can sting",
    "findDefender in other hives",
  ],
});
