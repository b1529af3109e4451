import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A closed connection throws, and gives no promise",
  edits: [
    { replace: "async fetchPage", with: "fetchPage" },
    {
      replace: "return { items: this.items.slice(first, end), hasMore: end < this.items.length };",
      with: "return Promise.resolve({ items: this.items.slice(first, end), hasMore: end < this.items.length });",
    },
  ],
  fails: ["a disposed MemoryConnection refuses to fetch", "other MemoryConnections are disposed"],
});
