import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A hand-written sort swaps items from far apart, which reorders ties",
  edits: [
    {
      replace: "return items.toSorted((a, b) => comparer.compare(a, b));",
      with: "const sorted = [...items];\n  for (let i = 0; i < sorted.length; i++) {\n    for (let j = i + 1; j < sorted.length; j++) {\n      if (comparer.compare(sorted[i], sorted[j]) > 0) [sorted[i], sorted[j]] = [sorted[j], sorted[i]];\n    }\n  }\n  return sorted;",
    },
  ],
  fails: ["sortWith follows the comparer, and is stable", "sortWith with other items and many ties"],
});
