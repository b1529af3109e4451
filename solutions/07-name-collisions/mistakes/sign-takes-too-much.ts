import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The sign writer also accepts a number, or nothing",
  edits: [
    {
      replace: "interface ISignWriter {\n  draw(text: string)",
      with: "interface ISignWriter {\n  draw(text?: string | number)",
    },
  ],
  fails: ["ISignWriter draws text only", "the sign writer and the tap need their arguments"],
});
