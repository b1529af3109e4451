import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LineReader wraps a reader, and filters in a loop of its own",
  edits: [
    {
      replace: `export class LineReader extends PagedReader<string> {
  protected override accepts(line: string): boolean {
    return line.trim() !== "";
  }
}`,
      with: `export class LineReader {
  constructor(private readonly connect: () => Promise<IConnection<string>>) {}

  async *[Symbol.asyncIterator](): AsyncIterator<string> {
    for await (const line of new PagedReader(this.connect)) if (line.trim()) yield line;
  }
}`,
    },
  ],
  fails: ["LineReader extends PagedReader", "LineReader overrides only the hook"],
});
