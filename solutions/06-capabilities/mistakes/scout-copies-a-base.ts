import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IScout extends one capability and copies the other",
  edits: [
    {
      replace: "extends IForager, IDefender {",
      with: "extends IDefender {\n  forage(flowers: number): number;",
    },
  ],
  fails: ["IScout extends IForager and IDefender"],
});
