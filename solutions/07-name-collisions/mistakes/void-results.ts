import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The first two interfaces say that draw gives nothing back",
  edits: [{ replace: "  draw(): string;", with: "  draw(): void;", all: true }],
  fails: [
    "IArtist's members have the right types",
    "ICardPlayer's members have the right types",
    "No type errors",
  ],
});
