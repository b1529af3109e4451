import { defineMistake } from "typegrade";

export default defineMistake({
  about: "deal draws from an empty deck",
  edits: [{ replace: " && player.cardsLeft > 0", with: "" }],
  fails: ["deal stops when the cards run out", "deal with other decks that run out"],
});
