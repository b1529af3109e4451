import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Cards come from the end of the array",
  edits: [{ replace: ".shift()", with: ".pop()" }],
  fails: ["the card player draws from the top of the deck", "the card player with other decks"],
});
