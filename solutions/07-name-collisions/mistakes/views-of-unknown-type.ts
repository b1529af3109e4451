import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The views' return types promise no members",
  edits: [
    { replace: "asArtist(): IArtist", with: "asArtist(): object" },
    { replace: "asCardPlayer(): ICardPlayer", with: "asCardPlayer(): object" },
  ],
  fails: ["asArtist gives an IArtist", "asCardPlayer gives an ICardPlayer"],
});
