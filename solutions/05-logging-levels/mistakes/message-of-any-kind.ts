import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Logger's log takes any value as a message, as console.log does",
  edits: [
    {
      replace: "log(level: LogLevel, message: string): void {",
      with: "log(level: LogLevel, message: unknown): void {",
    },
  ],
  fails: ["Logger's messages are strings"],
});
