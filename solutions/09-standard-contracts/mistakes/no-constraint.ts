import { defineMistake } from "typegrade";

export default defineMistake({
  about: "NaturalOrder takes any T, and the error is hidden",
  edits: [
    { replace: "NaturalOrder<T extends IComparable<T>>", with: "NaturalOrder<T>" },
    { replace: "    return a.compareTo(b);", with: "    // @ts-ignore\n    return a.compareTo(b);" },
  ],
  fails: [
    "No comment switches the type checker off",
    "NaturalOrder needs items that compare with their own kind",
  ],
});
