import { defineMistake } from "typegrade";

export default defineMistake({
  about: "deal is off by one",
  edits: [{ replace: "hand.length < count", with: "hand.length <= count" }],
  fails: ["deal draws the cards asked for", "deal with other counts"],
});
