import { defineMistake } from "typegrade";

export default defineMistake({
  about: "copy closes both ends by hand, on its last lines",
  edits: [
    {
      replace: "  using source = openSource();\n  using target = openTarget();\n",
      with: "  const source = openSource();\n  const target = openTarget();\n",
    },
    { replace: "  return count;", with: "  target.close();\n  source.close();\n  return count;" },
  ],
  fails: [
    "copy holds what it opens with using",
    "copy cleans up after a throw",
    "copy cleans up whichever step throws",
  ],
});
