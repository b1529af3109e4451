import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The comparing interfaces take unknown in place of T",
  edits: [
    { replace: "compareTo(other: T): number;", with: "compareTo(other: unknown): number;" },
    { replace: "compare(a: T, b: T): number;", with: "compare(a: T, b: unknown): number;" },
  ],
  fails: [
    "IComparable compares with a T",
    "IComparer compares two of T",
    "NaturalOrder needs items that compare with their own kind",
    "the contracts work for any T",
  ],
});
