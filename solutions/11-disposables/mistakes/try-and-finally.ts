import { defineMistake } from "typegrade";

export default defineMistake({
  about: "copy cleans up properly by hand, and only some demonstration code has using",
  edits: [
    {
      replace:
        "  using source = openSource();\n  using target = openTarget();\n  let count = 0;\n  for (let item = source.read(); item !== undefined; item = source.read()) {\n    target.write(item);\n    count++;\n  }\n  return count;\n",
      with: "  const source = openSource();\n  try {\n    const target = openTarget();\n    try {\n      let count = 0;\n      for (let item = source.read(); item !== undefined; item = source.read()) {\n        target.write(item);\n        count++;\n      }\n      return count;\n    } finally {\n      target.close();\n    }\n  } finally {\n    source.close();\n  }\n",
    },
    {
      replace: "export class ResourceGroup",
      with: 'using demo = new MemoryFile();\ndemo.write("Hello");\n\nexport class ResourceGroup',
    },
  ],
  fails: ["copy holds what it opens with using"],
});
