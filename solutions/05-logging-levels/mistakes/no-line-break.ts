import { defineMistake } from "typegrade";

export default defineMistake({
  about: "FileSink leaves out the line break",
  edits: [{ replace: "`${line}\\n`", with: "line" }],
  fails: ["FileSink creates the file and writes the line at once", "FileSink with other lines and paths"],
});
