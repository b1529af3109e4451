import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The views copy the counts when they are made",
  edits: [
    {
      replace: "get cardsLeft() {\n        return guest.deck.length;\n      }",
      with: "cardsLeft: guest.deck.length",
    },
    {
      replace: "get picturesDrawn() {\n        return guest.pictures;\n      }",
      with: "picturesDrawn: guest.pictures",
    },
  ],
  fails: [
    "cardsLeft is up to date in every view",
    "cardsLeft through many views",
    "picturesDrawn is up to date in every view",
    "picturesDrawn through many views",
  ],
});
