import { defineMistake } from "typegrade";

export default defineMistake({
  about: "RadioStream's stop() does nothing",
  edits: [{ replace: "    this.playing = false;\n", with: "" }],
  fails: ["RadioStream starts idle, plays and stops", "other radio streams"],
});
