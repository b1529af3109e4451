import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ConsoleSink's write is declared for one level only",
  edits: [
    {
      replace:
        'write(level: LogLevel, line: string): void {\n    if (level === "error") console.error(line);\n    else if (level === "warning") console.warn(line);\n    else console.log(line);',
      with: 'write(_level: "info", line: string): void {\n    console.log(line);',
    },
  ],
  fails: [
    "ConsoleSink has the right types",
    "ConsoleSink picks the console method by level",
    "ConsoleSink with other lines",
  ],
});
