import { defineMistake } from "typegrade";

export default defineMistake({
  about: "copy asks for whole files at both ends",
  edits: [
    { replace: "copy<T>", with: "copy" },
    { replace: "IReadable<T> & ICloseable", with: "IFile" },
    { replace: "IWritable<T> & ICloseable", with: "IFile" },
  ],
  fails: ["copy asks for no more than it needs", "copy's two ends share one T"],
});
