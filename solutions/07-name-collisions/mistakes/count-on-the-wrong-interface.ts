import { defineMistake } from "typegrade";

export default defineMistake({
  about: "cupsLeft is declared by the sign writer and not by the tap",
  edits: [
    { replace: "  readonly cupsLeft: number;\n", with: "" },
    { replace: "interface ISignWriter {", with: "interface ISignWriter {\n  readonly cupsLeft: number;" },
  ],
  fails: [
    "IDrinksTap has draw and cupsLeft",
    "IDrinksTap has readonly cupsLeft",
    "ISignWriter has draw",
    "IDrinksTap draws cups only",
  ],
});
