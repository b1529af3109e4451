import { defineMistake } from "typegrade";

export default defineMistake({
  about: "WriteBuffer says that it is an IWritable of never",
  edits: [
    { replace: "implements IWritable<T>, Disposable", with: "implements IWritable<never>, Disposable" },
  ],
  fails: ["WriteBuffer implements IWritable and Disposable"],
});
