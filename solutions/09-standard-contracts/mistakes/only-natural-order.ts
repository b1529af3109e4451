import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sortWith takes a class in place of the interface",
  edits: [
    {
      replace: "sortWith<T>(items: readonly T[], comparer: IComparer<T>)",
      with: "sortWith<T extends IComparable<T>>(items: readonly T[], comparer: NaturalOrder<T>)",
    },
  ],
  fails: [
    "sortWith takes IComparer",
    "sortWith takes a readonly array and keeps its items' type",
    "sortWith works for any T",
  ],
});
