import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The source is held with using, and the target is closed by hand",
  edits: [
    { replace: "using target = openTarget();", with: "const target = openTarget();\n  try {" },
    { replace: "return count;", with: "return count;\n  } finally {\n    target.close();\n  }" },
  ],
  fails: ["copy holds what it opens with using"],
});
