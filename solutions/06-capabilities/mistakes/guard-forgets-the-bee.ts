import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The guard says `bee is IForager`, which a Bee need not be",
  edits: [{ replace: "bee is Bee & IForager", with: "bee is IForager" }],
  fails: ["No type errors"],
});
