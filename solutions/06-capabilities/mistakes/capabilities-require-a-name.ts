import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Each capability also requires the name",
  edits: [
    { replace: "interface IForager {", with: "interface IForager {\n  readonly name: string;" },
    { replace: "interface IDefender {", with: "interface IDefender {\n  readonly name: string;" },
  ],
  fails: ["IForager has forage", "IDefender has stingsLeft and defend"],
});
