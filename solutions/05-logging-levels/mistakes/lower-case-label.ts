import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The label is not in capitals",
  edits: [{ replace: "level.toUpperCase()", with: "level" }],
  fails: ["log puts the level's label before the message", "log with other messages"],
});
