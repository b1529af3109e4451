import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A bee that can defend is kept at home, though it can forage too",
  edits: [
    { replace: "bees.filter(isForager)", with: "bees.filter((bee) => !isDefender(bee)).filter(isForager)" },
  ],
  fails: ["harvest adds up the foragers' nectar", "harvest in other hives"],
});
