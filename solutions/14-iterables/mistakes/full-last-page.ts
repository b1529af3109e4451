import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A last page that is just full says that there is more",
  edits: [{ replace: "end < this.items.length", with: "end <= this.items.length" }],
  fails: ["a MemoryConnection cuts its items into pages", "MemoryConnections with other page sizes"],
});
