import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit the interfaces but never say so",
  edits: [
    { replace: " implements Iterable<number>", with: "" },
    { replace: " implements IConnection<T>", with: "" },
    { replace: " implements AsyncIterable<T>", with: "" },
  ],
  fails: [
    "Countdown implements Iterable<number>",
    "MemoryConnection implements IConnection<T>",
    "PagedReader implements AsyncIterable<T>",
  ],
});
