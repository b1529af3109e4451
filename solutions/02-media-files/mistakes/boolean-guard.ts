import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isRecordable returns a plain boolean, which narrows nothing",
  edits: [{ replace: "value is IRecordable", with: "boolean" }],
  fails: ["isRecordable is a type guard for IRecordable"],
});
