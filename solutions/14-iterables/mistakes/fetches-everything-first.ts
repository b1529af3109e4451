import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The reader gathers every page before it gives an item",
  edits: [
    { replace: "    let hasMore = true;", with: "    const items: T[] = [];\n    let hasMore = true;" },
    { replace: "if (this.accepts(item)) yield item;", with: "if (this.accepts(item)) items.push(item);" },
    {
      replace: "hasMore = page.hasMore;\n    }",
      with: `hasMore = page.hasMore;
    }
    yield* items;`,
    },
  ],
  fails: ["a PagedReader fetches only what it needs", "a PagedReader fetches other pages one at a time"],
});
