import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A MediaFile plays and records at the same time",
  edits: [
    {
      replace:
        '  // One field rather than two booleans, so that playing and recording at once cannot happen.\n  private state: "idle" | "playing" | "recording" = "idle";',
      with: "  private on = new Set<string>();",
    },
    { replace: 'this.state === "playing"', with: 'this.on.has("play")' },
    { replace: 'this.state === "recording"', with: 'this.on.has("record")' },
    {
      replace:
        'if (this.isRecording) throw new Error(`Stop recording ${this.name} before you play it.`);\n    this.state = "playing";',
      with: 'this.on.add("play");',
    },
    {
      replace:
        'if (this.isPlaying) throw new Error(`Stop playing ${this.name} before you record it.`);\n    this.state = "recording";',
      with: 'this.on.add("record");',
    },
    { replace: 'this.state = "idle";', with: "this.on.clear();" },
  ],
  fails: [
    "MediaFile keeps its name",
    "MediaFile starts idle",
    "MediaFile plays and stops",
    "MediaFile records and stops",
    "MediaFile refuses to play while recording",
    "MediaFile refuses to record while playing",
    "repeating a call on a MediaFile is harmless",
    "media files with other names",
    "a MediaFile through longer runs of calls",
    "each MediaFile has its own state",
  ],
});
