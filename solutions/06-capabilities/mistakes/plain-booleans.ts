import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The guards return boolean, so their callers need assertions",
  edits: [
    { replace: "bee is Bee & IForager", with: "boolean" },
    { replace: "bee is Bee & IDefender", with: "boolean" },
    { replace: "bee.forage(flowers)", with: "(<Bee & IForager>bee).forage(flowers)" },
    {
      replace: "bees.filter(isDefender).find",
      with: "(bees.filter(isDefender) as (Bee & IDefender)[]).find",
    },
  ],
  fails: [
    "isForager is a type guard for IForager",
    "isDefender is a type guard for IDefender",
    "No type assertions",
    "isForager takes any bee and narrows it",
    "isDefender takes any bee and narrows it",
  ],
});
