import { defineMistake } from "typegrade";

export default defineMistake({
  about: "where, take and collect ask for arrays",
  edits: [
    { replace: "items: Iterable<T>", with: "items: readonly T[]", all: true },
    { replace: "items: AsyncIterable<T>", with: "items: Promise<T>[]" },
  ],
  fails: [
    "where takes any iterable, and keeps its items' type",
    "take takes any iterable, and keeps its items' type",
    "collect promises an array of the items' type",
    "where and take work for any T",
  ],
});
