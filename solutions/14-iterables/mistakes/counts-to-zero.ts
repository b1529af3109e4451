import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A countdown ends with 0",
  edits: [{ replace: "left > 0", with: "left >= 0" }],
  fails: ["a Countdown counts down to 1", "Countdowns from other numbers"],
});
