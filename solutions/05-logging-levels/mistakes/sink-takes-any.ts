import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ILogSink's write takes any for the line",
  edits: [{ replace: "line: string): void;", with: "line: any): void;" }],
  fails: [
    "No any, Function, String or Number as a type",
    "ILogSink's write takes a level and a line",
    "ILogSink refuses wrong arguments",
  ],
});
