import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isRecordable can only be asked about objects",
  edits: [{ replace: "value: unknown", with: "value: object" }],
  fails: ["isRecordable accepts a value of unknown type"],
});
