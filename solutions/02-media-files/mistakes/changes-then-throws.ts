import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A refused record() stops the playing first",
  edits: [
    {
      replace: "    if (this.isPlaying) throw",
      with: `    const wasPlaying = this.isPlaying;
    this.stop();
    if (wasPlaying) throw`,
    },
  ],
  fails: ["MediaFile refuses to record while playing", "a MediaFile through longer runs of calls"],
});
