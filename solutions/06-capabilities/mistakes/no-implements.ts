import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit their capabilities but never say so",
  edits: [
    { replace: " implements IForager", with: "" },
    { replace: " implements IDefender", with: "" },
    { replace: " implements IScout", with: "" },
  ],
  fails: [
    "Forager implements IForager only",
    "Defender implements IDefender only",
    "Scout implements IScout",
  ],
});
