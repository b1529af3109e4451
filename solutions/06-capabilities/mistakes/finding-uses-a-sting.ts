import { defineMistake } from "typegrade";

export default defineMistake({
  about: "findDefender calls defend to see who can",
  edits: [{ replace: "bee.stingsLeft > 0", with: "bee.defend()" }],
  fails: ["findDefender finds the first that can sting", "findDefender in other hives"],
});
