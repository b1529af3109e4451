import { defineMistake } from "typegrade";

export default defineMistake({
  about: "compareTo has no answer for equal amounts",
  edits: [{ replace: "this.cents - other.cents", with: "this.cents < other.cents ? -1 : 1" }],
  fails: ["Money compares by amount", "Money compares other amounts"],
});
