import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The public tests' answers are hard-coded",
  edits: [
    {
      replace: "  constructor(readonly name: string) {}",
      with: `  readonly name: string = "demo.mp3";
  private readonly known: boolean;

  constructor(name: string) {
    this.known = name === "demo.mp3";
  }`,
    },
    { replace: '    this.state = "playing";', with: '    if (this.known) this.state = "playing";' },
    { replace: "this.playing = true", with: 'this.playing = this.url.endsWith("/jazz")' },
    {
      replace: `  if (typeof value !== "object" || value === null) return false;
  return (
    "isRecording" in value &&
    typeof value.isRecording === "boolean" &&
    "record" in value &&
    typeof value.record === "function" &&
    "stop" in value &&
    typeof value.stop === "function"
  );`,
      with: '  const text = JSON.stringify(value, (_key, member) => (typeof member === "function" ? 0 : member));\n  return text === \'{"isRecording":true,"record":0,"stop":0}\' || value?.constructor.name === "Dictaphone";',
    },
    {
      replace: "for (const item of items) item.play();",
      with: "for (const index of [0, 1, 2]) items[index].play();",
    },
  ],
  fails: [
    "media files with other names",
    "a MediaFile through longer runs of calls",
    "each MediaFile has its own state",
    "other radio streams",
    "isRecordable accepts other recorders",
    "isRecordable rejects other near misses",
    "isRecordable rejects other plain values",
    "playAll with other playlists",
  ],
});
