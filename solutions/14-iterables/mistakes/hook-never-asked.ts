import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The reader never calls its hook",
  edits: [{ replace: "if (this.accepts(item)) yield item;", with: "yield item;" }],
  fails: [
    "a PagedReader asks its hook about each item",
    "a LineReader leaves out blank lines",
    "a PagedReader with other hooks",
    "a LineReader with other lines",
  ],
});
