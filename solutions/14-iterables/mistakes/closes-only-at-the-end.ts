import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The connection is closed by a line after the loop",
  edits: [
    { replace: "await using connection", with: "const connection" },
    {
      replace: "hasMore = page.hasMore;\n    }",
      with: `hasMore = page.hasMore;
    }
    await connection[Symbol.asyncDispose]();`,
    },
  ],
  fails: [
    "PagedReader holds its connection with await using",
    "a PagedReader closes its connection",
    "a PagedReader closes other connections",
  ],
});
