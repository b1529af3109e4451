import { defineMistake } from "typegrade";

export default defineMistake({
  about: "harvest does without its guard",
  edits: [
    {
      replace: "bees.filter(isForager)",
      with: "bees.filter((bee) => bee instanceof Forager || bee instanceof Scout)",
    },
  ],
  fails: ["harvest names no kind of bee", "harvest adds up the foragers' nectar", "harvest in other hives"],
});
