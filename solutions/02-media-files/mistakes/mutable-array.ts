import { defineMistake } from "typegrade";

export default defineMistake({
  about: "playAll does not promise to leave its array alone",
  edits: [{ replace: "readonly IPlayable[]", with: "IPlayable[]" }],
  fails: ["playAll accepts a readonly array"],
});
