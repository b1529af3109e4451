import { defineMistake } from "typegrade";

export default defineMistake({
  about: "As in C#, the buffer's method has an ordinary name",
  edits: [
    {
      replace: "  [Symbol.dispose](): void {\n    this.flush();",
      with: "  dispose(): void {\n    this.flush();",
    },
  ],
  fails: [
    "WriteBuffer implements IWritable and Disposable",
    "No type errors",
    "disposing a buffer flushes it, and leaves the target open",
    "other buffers are flushed when disposed",
  ],
});
