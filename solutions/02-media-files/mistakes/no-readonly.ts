import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Nothing is readonly",
  edits: [
    { replace: "readonly isPlaying", with: "isPlaying" },
    { replace: "readonly isRecording", with: "isRecording" },
    { replace: "readonly name", with: "public name" },
  ],
  fails: [
    "IPlayable's property is readonly",
    "IRecordable's property is readonly",
    "MediaFile's name is a readonly string",
  ],
});
