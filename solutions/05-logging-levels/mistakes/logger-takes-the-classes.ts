import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Logger lists the sink classes in place of the interface",
  edits: [{ replace: "sinks: readonly ILogSink[]", with: "sinks: readonly (ConsoleSink | FileSink)[]" }],
  fails: ["Logger is given an array of ILogSink", "Logger names neither sink class"],
});
