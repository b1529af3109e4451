import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The reading and writing interfaces still require close",
  edits: [
    { replace: "  read(): T | undefined;", with: "  read(): T | undefined;\n  close(): void;" },
    { replace: "  write(item: T): void;", with: "  write(item: T): void;\n  close(): void;" },
  ],
  fails: ["IReadable has read", "IWritable has write", "No type errors"],
});
