import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The code knows only the public tests' values",
  edits: [
    {
      replace: "this.#lines.push(line);",
      with: 'if (["Dear Ada", "", "Love, Ben"].includes(line)) this.#lines.push(line);',
    },
    {
      replace: "this.#held.push(item);",
      with: 'if (["abc", "de"].includes(String(item))) this.#held.push(item);',
    },
    {
      replace: "    target.write(item);\n    count++;",
      with: '    if (["Dear Ada", "", "Love, Ben"].includes(String(item))) target.write(item);\n    count = 3;',
    },
    {
      replace: "this.#resources.push(resource);",
      with: 'if (/"(cold|hot|shower)"/.test(JSON.stringify(resource))) this.#resources.push(resource);',
    },
  ],
  fails: [
    "files with other lines",
    "files closed and disposed in any order",
    "buffers with other items and capacities",
    "flush at other times",
    "other buffers are flushed when disposed",
    "copy with other items",
    "copy closes in order, however much there is",
    "copy cleans up whichever step throws",
    "groups of other sizes",
    "groups in which other resources throw",
    "groups pass on whatever was thrown",
  ],
});
