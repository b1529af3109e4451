import { defineMistake } from "typegrade";

export default defineMistake({
  about: "fetchPage is declared to give a page at once",
  edits: [
    {
      replace: "async fetchPage(index: number): Promise<IPage<T>>",
      with: "async fetchPage(index: number): IPage<T>",
    },
  ],
  fails: [
    "No type errors",
    "MemoryConnection implements IConnection<T>",
    "MemoryConnection takes a readonly array and a number",
  ],
});
