import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The comparing interfaces also ask for equals, as Java's Comparator does",
  edits: [
    {
      replace: "  compareTo(other: T): number;",
      with: "  compareTo(other: T): number;\n  equals(other: T): boolean;",
    },
    {
      replace: "  compare(a: T, b: T): number;",
      with: "  compare(a: T, b: T): number;\n  equals(other: unknown): boolean;",
    },
  ],
  fails: ["IComparable has compareTo", "IComparer has compare", "No type errors"],
});
