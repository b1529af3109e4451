import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The buffer asks for a whole file, though it only writes",
  edits: [
    { replace: "private readonly target: IWritable<T>", with: "private readonly target: IFile" },
    { replace: "this.target.write(item)", with: "this.target.write(String(item))" },
  ],
  fails: [
    "WriteBuffer is given IWritable",
    "WriteBuffer takes only its T",
    "WriteBuffer's T is anything with a length",
    "buffers with other items and capacities",
  ],
});
