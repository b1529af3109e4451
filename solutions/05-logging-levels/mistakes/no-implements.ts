import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit the interfaces but never say so",
  edits: [
    { replace: " implements ILogSink", with: "", all: true },
    { replace: " implements ILogger", with: "" },
  ],
  fails: ["ConsoleSink implements ILogSink", "FileSink implements ILogSink", "Logger implements ILogger"],
});
