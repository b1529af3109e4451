import { defineMistake } from "typegrade";

export default defineMistake({
  about: "One finally for both ends, which misses a throw from opening or closing the target",
  edits: [
    {
      replace:
        "  using source = openSource();\n  using target = openTarget();\n  let count = 0;\n  for (let item = source.read(); item !== undefined; item = source.read()) {\n    target.write(item);\n    count++;\n  }\n  return count;\n",
      with: "  const source = openSource();\n  const target = openTarget();\n  try {\n    let count = 0;\n    for (let item = source.read(); item !== undefined; item = source.read()) {\n      target.write(item);\n      count++;\n    }\n    return count;\n  } finally {\n    target.close();\n    source.close();\n  }\n",
    },
  ],
  fails: [
    "copy holds what it opens with using",
    "copy cleans up after a throw",
    "copy cleans up whichever step throws",
  ],
});
