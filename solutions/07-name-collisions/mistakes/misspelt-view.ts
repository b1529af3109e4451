import { defineMistake } from "typegrade";

export default defineMistake({
  about: "asCardPlayer is called asPlayer",
  edits: [{ replace: "asCardPlayer", with: "asPlayer" }],
  fails: [
    "Guest has asArtist and asCardPlayer",
    "Guest has no public draw",
    "asCardPlayer gives an ICardPlayer",
    "picturesDrawn through many views",
    "the card player draws from the top of the deck",
    "the card player with other decks",
    "an empty deck throws a RangeError",
    "a deck that runs out throws and changes nothing",
    "a guest keeps a deck of its own",
    "guests made from one array share nothing",
    "the artist draws the last card",
    "the artist with other guests and cards",
    "cardsLeft is up to date in every view",
    "cardsLeft through many views",
  ],
});
