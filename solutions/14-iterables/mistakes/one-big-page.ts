import { defineMistake } from "typegrade";

export default defineMistake({
  about: "MemoryConnection gives all its items as page 0",
  edits: [
    {
      replace: "{ items: this.items.slice(first, end), hasMore: end < this.items.length }",
      with: "{ items: index === 0 ? this.items : [], hasMore: false }",
    },
  ],
  fails: [
    "a MemoryConnection cuts its items into pages",
    "a disposed MemoryConnection refuses to fetch",
    "MemoryConnections with other page sizes",
    "other MemoryConnections are disposed",
  ],
});
