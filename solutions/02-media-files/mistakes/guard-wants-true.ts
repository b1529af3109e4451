import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isRecordable accepts only something that is recording now",
  edits: [{ replace: 'typeof value.isRecording === "boolean"', with: "value.isRecording === true" }],
  fails: ["isRecordable accepts the right shape", "isRecordable accepts other recorders"],
});
