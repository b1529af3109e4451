import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IFormattable does not require its method",
  edits: [
    {
      replace: "  format(provider: IFormatProvider): string;",
      with: "  format?(provider: IFormatProvider): string;",
    },
  ],
  fails: ["IFormattable has format", "IFormattable takes a provider and gives a string"],
});
