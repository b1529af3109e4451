import { defineMistake } from "typegrade";

export default defineMistake({
  about: "MediaFile names only the first of its two interfaces",
  edits: [{ replace: "IPlayable, IRecordable", with: "IPlayable" }],
  fails: ["MediaFile implements IRecordable"],
});
