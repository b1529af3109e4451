import { defineMistake } from "typegrade";

export default defineMistake({
  about: "An email has no blank line before its message",
  edits: [{ replace: "\\n\\n", with: "\\n" }],
  fails: ["an email formats itself", "other emails format themselves"],
});
