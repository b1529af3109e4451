import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IPlace copies x and y",
  edits: [
    {
      replace: "IPlace extends IPoint {",
      with: `IPlace {
  readonly x: number;
  readonly y: number;`,
    },
  ],
  fails: ["IPlace extends IPoint"],
});
