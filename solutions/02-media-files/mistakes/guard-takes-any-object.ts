import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isRecordable says yes to every object",
  edits: [
    {
      replace: `return (
    "isRecording" in value &&
    typeof value.isRecording === "boolean" &&
    "record" in value &&
    typeof value.record === "function" &&
    "stop" in value &&
    typeof value.stop === "function"
  );`,
      with: "return true;",
    },
  ],
  fails: [
    "isRecordable accepts the right shape",
    "isRecordable rejects the wrong shape",
    "isRecordable rejects what is not an object",
    "isRecordable accepts other recorders",
    "isRecordable rejects other near misses",
    "isRecordable rejects other plain values",
  ],
});
