import { defineMistake } from "typegrade";

export default defineMistake({
  about: "MediaFile drops the extension from its name",
  edits: [
    {
      replace: "  constructor(readonly name: string) {}",
      with: `  readonly name: string;

  constructor(name: string) {
    this.name = name.split(".")[0];
  }`,
    },
  ],
  fails: ["MediaFile keeps its name", "media files with other names"],
});
