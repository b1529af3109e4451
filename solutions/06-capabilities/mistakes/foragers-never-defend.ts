import { defineMistake } from "typegrade";

export default defineMistake({
  about: "findDefender passes over a defender that can forage too",
  edits: [{ replace: "bee.stingsLeft > 0", with: "bee.stingsLeft > 0 && !isForager(bee)" }],
  fails: ["findDefender finds the first that can sting", "findDefender in other hives"],
});
