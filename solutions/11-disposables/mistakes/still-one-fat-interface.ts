import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IFile copies the members in place of extending the three",
  edits: [
    {
      replace: "IFile extends IReadable<string>, IWritable<string>, ICloseable {}",
      with: "IFile extends Disposable {\n  read(): string | undefined;\n  write(line: string): void;\n  readonly isClosed: boolean;\n  close(): void;\n}",
    },
  ],
  fails: ["IFile extends IReadable, IWritable and ICloseable"],
});
