import { defineMistake } from "typegrade";

export default defineMistake({
  about: "take finds out that it is finished only after another read",
  edits: [
    {
      replace: "    yield item;\n    taken += 1;",
      with: `    if (taken === count) break;
    yield item;
    taken += 1;`,
    },
    { replace: "had been read.\n    if (taken === count) break;", with: "had been read." },
  ],
  fails: ["take reads only what it needs", "take on other endless lists"],
});
