import { defineMistake } from "typegrade";

export default defineMistake({
  about: "play() only prints a complaint while the file is recording",
  edits: [
    { replace: "if (this.isRecording) throw new Error", with: "if (this.isRecording) return console.error" },
  ],
  fails: ["MediaFile refuses to play while recording", "a MediaFile through longer runs of calls"],
});
