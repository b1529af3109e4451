import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IReadable does not admit that the items can run out",
  edits: [{ replace: "  read(): T | undefined;", with: "  read(): T;" }],
  fails: ["No type errors", "IReadable gives a T, or undefined", "IReadable and IWritable work for any T"],
});
