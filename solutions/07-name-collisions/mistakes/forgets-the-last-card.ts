import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The last card is overwritten before the deck is checked",
  edits: [
    {
      replace: "const card = this.deck.shift();",
      with: "const card = this.deck.shift();\n    this.lastCard = card;",
    },
  ],
  fails: ["a deck that runs out throws and changes nothing"],
});
