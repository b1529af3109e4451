import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LogLevel is an enum of the three strings, as it would be in C#",
  edits: [
    {
      replace: 'export type LogLevel = "info" | "warning" | "error";',
      with: 'export enum LogLevel {\n  Info = "info",\n  Warning = "warning",\n  Error = "error",\n}',
    },
    { replace: '["info", "warning", "error"]', with: "Object.values(LogLevel)" },
    { replace: 'LogLevel = "info",\n  ) {}', with: "LogLevel = LogLevel.Info,\n  ) {}" },
    { replace: 'this.log("info"', with: "this.log(LogLevel.Info" },
    { replace: 'this.log("warning"', with: "this.log(LogLevel.Warning" },
    { replace: 'this.log("error"', with: "this.log(LogLevel.Error" },
  ],
  fails: ["LogLevel is the three level names"],
});
