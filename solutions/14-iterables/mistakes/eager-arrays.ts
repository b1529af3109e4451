import { defineMistake } from "typegrade";

export default defineMistake({
  about: "where and take read everything into an array",
  edits: [
    { replace: "function* ", with: "function ", all: true },
    {
      replace: `  for (const item of items) {
    if (keep(item)) yield item;
  }
`,
      with: "  return [...items].filter(keep);\n",
    },
    {
      replace: `  if (count === 0) return;
  let taken = 0;
  for (const item of items) {
    yield item;
    taken += 1;
    // At the top of the loop, this test would come after one item too many had been read.
    if (taken === count) break;
  }
`,
      with: "  return [...items].slice(0, count);\n",
    },
  ],
  fails: [
    "where is a generator",
    "take is a generator",
    "where reads only what it needs",
    "take reads only what it needs",
    "where on other endless lists",
    "take on other endless lists",
  ],
});
