import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ITargets requires a named member too",
  edits: [
    {
      replace: "  [id: string]: number | undefined;",
      with: "  [id: string]: number | undefined;\n  count: number;",
    },
  ],
  fails: ["ITargets is an index signature and nothing else", "No type errors"],
});
