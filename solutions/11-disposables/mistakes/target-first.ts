import { defineMistake } from "typegrade";

export default defineMistake({
  about: "copy opens the target first, so it closes it last",
  edits: [
    {
      replace: "  using source = openSource();\n  using target = openTarget();\n",
      with: "  using target = openTarget();\n  using source = openSource();\n",
    },
  ],
  fails: [
    "copy closes the target, then the source",
    "copy cleans up after a throw",
    "copy closes in order, however much there is",
    "copy cleans up whichever step throws",
  ],
});
