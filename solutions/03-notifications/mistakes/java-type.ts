import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A local variable is declared as an int",
  edits: [{ replace: "let sent = 0;", with: "let sent: int = 0;" }],
  fails: ["No type errors"],
});
