import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A new MediaFile is already playing",
  edits: [{ replace: '"recording" = "idle"', with: '"recording" = "playing"' }],
  fails: [
    "MediaFile starts idle",
    "MediaFile records and stops",
    "MediaFile refuses to play while recording",
    "MediaFile refuses to record while playing",
    "repeating a call on a MediaFile is harmless",
    "a MediaFile through longer runs of calls",
    "each MediaFile has its own state",
  ],
});
