import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LoggerConfig lets a file target leave its path out",
  edits: [
    { replace: "path: string; minLevel", with: "path?: string; minLevel" },
    { replace: "(config.path)", with: '(config.path ?? "app.log")' },
  ],
  fails: ["LoggerConfig needs a path only for a file", "LoggerConfig refuses other targets and paths"],
});
