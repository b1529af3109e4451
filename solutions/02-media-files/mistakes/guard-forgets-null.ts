import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isRecordable crashes on null",
  edits: [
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
      with: `  if (typeof value !== "object") return false;
  const { isRecording, record, stop } = value as IRecordable;
  return typeof isRecording === "boolean" && typeof record === "function" && typeof stop === "function";`,
    },
  ],
  fails: ["isRecordable rejects what is not an object", "isRecordable rejects other plain values"],
});
