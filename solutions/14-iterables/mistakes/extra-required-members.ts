import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IPage and IConnection each require one more member",
  edits: [
    { replace: "readonly hasMore: boolean;", with: "readonly hasMore: boolean;\n  readonly index: number;" },
    { replace: "{ items: this.items", with: "{ index, items: this.items" },
    { replace: "): Promise<IPage<T>>;", with: "): Promise<IPage<T>>;\n  isClosed: boolean;" },
    { replace: "private isClosed", with: "isClosed" },
  ],
  fails: ["IPage has items and hasMore", "IConnection has fetchPage and [Symbol.asyncDispose]"],
});
