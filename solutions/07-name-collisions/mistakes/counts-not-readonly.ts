import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The three counts can be assigned to",
  edits: [
    { replace: "readonly picturesDrawn", with: "picturesDrawn" },
    { replace: "readonly cardsLeft", with: "cardsLeft" },
    { replace: "readonly cupsLeft", with: "cupsLeft" },
  ],
  fails: [
    "IArtist has readonly picturesDrawn",
    "ICardPlayer has readonly cardsLeft",
    "IDrinksTap has readonly cupsLeft",
  ],
});
