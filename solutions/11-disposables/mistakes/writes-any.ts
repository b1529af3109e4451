import { defineMistake } from "typegrade";

export default defineMistake({
  about: "What is written may be any",
  edits: [
    { replace: "  write(item: T): void;", with: "  write(item: any): void;" },
    { replace: "write(line: string)", with: "write(line: any)" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "IWritable takes a T",
    "IFile reads and writes strings",
    "MemoryFile has the right types",
    "WriteBuffer takes only its T",
    "IReadable and IWritable work for any T",
    "copy's two ends share one T",
  ],
});
