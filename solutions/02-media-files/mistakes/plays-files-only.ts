import { defineMistake } from "typegrade";

export default defineMistake({
  about: "playAll takes media files where the interface was asked for",
  edits: [{ replace: "readonly IPlayable[]", with: "readonly MediaFile[]" }],
  fails: [
    "playAll takes IPlayable",
    "playAll takes playables and gives nothing back",
    "playAll accepts a readonly array",
    "playAll accepts nothing but playables",
  ],
});
