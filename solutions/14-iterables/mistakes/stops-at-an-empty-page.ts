import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The reader takes an empty page for the last",
  edits: [{ replace: "hasMore = page.hasMore;", with: "hasMore = page.hasMore && page.items.length > 0;" }],
  fails: ["a PagedReader gives the items of every page", "a PagedReader with other pages"],
});
