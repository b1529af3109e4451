import { defineMistake } from "typegrade";

export default defineMistake({
  about: "stop() leaves a file playing",
  edits: [{ replace: '    this.state = "idle";', with: '    if (this.isRecording) this.state = "idle";' }],
  fails: ["MediaFile plays and stops", "a MediaFile through longer runs of calls"],
});
