import { defineMistake } from "typegrade";

export default defineMistake({
  about: "An array of sinks is declared as an array of loggers",
  edits: [{ replace: "const sinks: ILogSink[]", with: "const sinks: ILogger[]" }],
  fails: ["No type errors"],
});
