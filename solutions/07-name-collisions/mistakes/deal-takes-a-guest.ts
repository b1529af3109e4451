import { defineMistake } from "typegrade";

export default defineMistake({
  about: "deal asks for the class and picks the view itself",
  edits: [
    {
      replace: "deal(player: ICardPlayer, count: number): string[] {",
      with: "deal(guest: Guest, count: number): string[] {\n  const player = guest.asCardPlayer();",
    },
  ],
  fails: [
    "deal takes ICardPlayer",
    "deal does not name Guest",
    "deal takes a player and a number, and gives strings",
    "deal refuses other arguments",
    "deal draws the cards asked for",
    "deal with other counts",
    "deal stops when the cards run out",
    "deal with other decks that run out",
  ],
});
