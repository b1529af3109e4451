import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LineReader leaves out only lines that are quite empty",
  edits: [{ replace: "line.trim() !==", with: "line !==" }],
  fails: ["a LineReader leaves out blank lines", "a LineReader with other lines"],
});
