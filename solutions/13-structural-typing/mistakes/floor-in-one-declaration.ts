import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IPlace is declared once",
  edits: [
    {
      replace: `}

export interface IPlace {
`,
      with: "",
    },
  ],
  fails: ["IPlace gets floor from a second declaration"],
});
