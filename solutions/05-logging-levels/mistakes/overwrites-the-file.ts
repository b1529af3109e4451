import { defineMistake } from "typegrade";

export default defineMistake({
  about: "FileSink replaces what the file held",
  edits: [{ replace: "appendFileSync", with: "writeFileSync", all: true }],
  fails: ["FileSink keeps what the file held", "FileSink shares a file with other writers"],
});
