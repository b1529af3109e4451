import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Both ends are opened before using takes either",
  edits: [
    {
      replace: "  using source = openSource();\n  using target = openTarget();\n",
      with: "  const ends = [openSource(), openTarget()] as const;\n  using source = ends[0];\n  using target = ends[1];\n",
    },
  ],
  fails: ["copy cleans up after a throw", "copy cleans up whichever step throws"],
});
