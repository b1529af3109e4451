import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Several parameters are any",
  edits: [
    { replace: "start: number", with: "start: any" },
    { replace: "index: number", with: "index: any", all: true },
    { replace: "connect: () => Promise<IConnection<T>>", with: "connect: any" },
    { replace: "_item: T", with: "_item: any" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "a Countdown is made from a number, and gives numbers",
    "IConnection promises a page of T",
    "MemoryConnection takes a readonly array and a number",
    "a PagedReader gives its connection's type of item",
    "a LineReader reads strings only",
    "a subclass sees the hook's types",
  ],
});
