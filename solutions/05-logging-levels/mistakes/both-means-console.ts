import { defineMistake } from "typegrade";

export default defineMistake({
  about: 'An else keeps "both" from reaching the file',
  edits: [{ replace: 'if (config.target !== "console")', with: "else" }],
  fails: ["createLogger writes to the target", "createLogger with other configurations"],
});
