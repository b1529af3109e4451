import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The group forgets a thrown value that is undefined, 0 or empty",
  edits: [{ replace: "if (errors.length > 0) throw", with: "if (errors[0]) throw" }],
  fails: ["groups pass on whatever was thrown"],
});
