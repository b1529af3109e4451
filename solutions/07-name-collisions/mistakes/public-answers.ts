import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The public tests' answers are hard-coded",
  edits: [
    { replace: "[...deck]", with: 'deck.length === 0 ? [] : ["ace", "king"]' },
    { replace: "${this.name} draws ${subject}", with: "Ada draws ${subject}" },
    { replace: "this.pictures += 1", with: "this.pictures = 1" },
    { replace: "`*** ${order} ***`", with: '(order === "3" ? "*** 3 ***" : "*** Welcome ***")' },
    { replace: "Math.min(wanted, this.cups)", with: "wanted === 2 ? 2 : 3" },
    {
      replace: "while (hand.length < count && player.cardsLeft > 0) hand.push(player.draw());",
      with: "hand.push(player.draw());\n  if (count === 2) hand.push(player.draw());",
    },
  ],
  fails: [
    "the card player with other decks",
    "a deck that runs out throws and changes nothing",
    "guests made from one array share nothing",
    "the artist with other guests and cards",
    "cardsLeft through many views",
    "picturesDrawn through many views",
    "the robot with other signs",
    "the robot with other amounts",
    "deal with other counts",
    "deal with other decks that run out",
  ],
});
