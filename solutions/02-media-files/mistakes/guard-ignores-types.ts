import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isRecordable looks for the three names, whatever they hold",
  edits: [
    {
      replace: `  return (
    "isRecording" in value &&
    typeof value.isRecording === "boolean" &&
    "record" in value &&
    typeof value.record === "function" &&
    "stop" in value &&
    typeof value.stop === "function"
  );`,
      with: '  return "isRecording" in value && "record" in value && "stop" in value;',
    },
  ],
  fails: ["isRecordable rejects the wrong shape", "isRecordable rejects other near misses"],
});
