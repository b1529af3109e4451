import { defineMistake } from "typegrade";

export default defineMistake({
  about: "play() throws whenever the file is busy, even if it is playing",
  edits: [{ replace: "if (this.isRecording) throw", with: 'if (this.state !== "idle") throw' }],
  fails: ["repeating a call on a MediaFile is harmless", "a MediaFile through longer runs of calls"],
});
