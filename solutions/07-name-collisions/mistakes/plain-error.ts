import { defineMistake } from "typegrade";

export default defineMistake({
  about: "An empty deck throws a plain Error",
  edits: [{ replace: "new RangeError", with: "new Error" }],
  fails: ["an empty deck throws a RangeError", "a deck that runs out throws and changes nothing"],
});
