import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ICloseable requires a member that the task does not have",
  edits: [{ replace: "  close(): void;", with: "  close(): void;\n  open(): void;" }],
  fails: ["ICloseable has isClosed, close and [Symbol.dispose]", "No type errors"],
});
