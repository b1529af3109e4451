import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit the interfaces but never say so",
  edits: [
    { replace: " implements IFile", with: "" },
    { replace: " implements IWritable<T>, Disposable", with: "" },
    { replace: "ResourceGroup implements Disposable", with: "ResourceGroup" },
  ],
  fails: [
    "MemoryFile implements IFile",
    "WriteBuffer implements IWritable and Disposable",
    "ResourceGroup implements Disposable",
  ],
});
