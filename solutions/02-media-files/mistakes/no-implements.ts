import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit their interfaces but never say so",
  edits: [
    { replace: "MediaFile implements IPlayable, IRecordable", with: "MediaFile" },
    { replace: "RadioStream implements IPlayable", with: "RadioStream" },
  ],
  fails: [
    "MediaFile implements IPlayable",
    "MediaFile implements IRecordable",
    "RadioStream implements IPlayable only",
  ],
});
