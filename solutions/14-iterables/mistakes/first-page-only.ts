import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The reader never turns a page",
  edits: [{ replace: "hasMore = page.hasMore;", with: "hasMore = false;" }],
  fails: [
    "a PagedReader gives the items of every page",
    "a PagedReader fetches only what it needs",
    "a PagedReader closes its connection",
    "a PagedReader asks its hook about each item",
    "a PagedReader with other pages",
    "a PagedReader fetches other pages one at a time",
    "a PagedReader closes other connections",
    "a PagedReader with other hooks",
  ],
});
