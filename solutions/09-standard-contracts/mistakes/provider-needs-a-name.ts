import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IFormatProvider requires a member that the task does not have",
  edits: [
    {
      replace: "  readonly decimalSeparator: string;",
      with: "  readonly decimalSeparator: string;\n  readonly country: string;",
    },
  ],
  fails: ["IFormatProvider has currencySymbol and decimalSeparator"],
});
