import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The interfaces give their methods the catch-all type Function",
  edits: [
    { replace: "  play(): void;", with: "  play: Function;" },
    { replace: "  record(): void;", with: "  record: Function;" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "IPlayable's members have the right types",
    "IRecordable's members have the right types",
  ],
});
