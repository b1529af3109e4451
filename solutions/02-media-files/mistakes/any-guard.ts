import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isRecordable takes any in place of unknown",
  edits: [{ replace: "value: unknown", with: "value: any" }],
  fails: ["No any, Function, String or Number as a type"],
});
