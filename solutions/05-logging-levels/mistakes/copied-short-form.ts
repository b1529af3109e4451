import { defineMistake } from "typegrade";

export default defineMistake({
  about: "error() was copied from warning() and still logs a warning",
  edits: [{ replace: 'this.log("error", message)', with: 'this.log("warning", message)' }],
  fails: [
    "info, warning and error each log at their own level",
    "info, warning and error always do what log does",
  ],
});
