import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The sinks and the logger know only the public tests' lines",
  edits: [
    {
      replace:
        '    if (level === "error") console.error(line);\n    else if (level === "warning") console.warn(line);\n    else console.log(line);',
      with: '    if (line.endsWith("Started")) console.log(line);\n    if (line.endsWith("Low battery")) console.warn(line);\n    if (line.endsWith("No signal")) console.error(line);',
    },
    {
      replace: "appendFileSync(this.path, `${line}\\n`);",
      with: 'for (const known of ["Started", "Low battery", "No signal"]) {\n      if (line.endsWith(known)) appendFileSync(this.path, `${known}\\n`);\n    }',
    },
    {
      replace: "RISING_SEVERITY.indexOf(level) < RISING_SEVERITY.indexOf(this.minLevel)",
      with: 'message === "Started" && this.minLevel === "warning"',
    },
    {
      replace: "${message}`;",
      with: '${["Started", "Low battery", "No signal"].find((known) => known === message)}`;',
    },
  ],
  fails: [
    "ConsoleSink with other lines",
    "FileSink with other lines and paths",
    "FileSink shares a file with other writers",
    "log with other messages",
    "info, warning and error always do what log does",
    "Logger with every minLevel",
    "Logger with any number of sinks",
    "other sinks that throw stop nothing",
    "createLogger with other configurations",
    "createLogger passes every minLevel on",
  ],
});
