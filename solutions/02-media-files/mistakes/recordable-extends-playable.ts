import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IRecordable includes IPlayable, so a dictaphone would have to play",
  edits: [{ replace: "interface IRecordable", with: "interface IRecordable extends IPlayable" }],
  fails: ["IRecordable has isRecording, record and stop"],
});
