import { defineMistake } from "typegrade";

export default defineMistake({
  about: "stop() leaves a recording running",
  edits: [{ replace: '    this.state = "idle";', with: '    if (this.isPlaying) this.state = "idle";' }],
  fails: ["MediaFile records and stops", "a MediaFile through longer runs of calls"],
});
