import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Both views must also show the guest's name",
  edits: [
    { replace: "interface IArtist {", with: "interface IArtist {\n  readonly name: string;" },
    { replace: "interface ICardPlayer {", with: "interface ICardPlayer {\n  readonly name: string;" },
    { replace: "    return {\n", with: "    return {\n      name: this.name,\n", all: true },
  ],
  fails: ["IArtist has draw and picturesDrawn", "ICardPlayer has draw and cardsLeft"],
});
