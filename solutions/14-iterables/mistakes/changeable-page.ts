import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A page and its array can be changed",
  edits: [
    { replace: "  readonly items: readonly T[];\n  readonly hasMore", with: "  items: T[];\n  hasMore" },
  ],
  fails: ["a page cannot be changed"],
});
