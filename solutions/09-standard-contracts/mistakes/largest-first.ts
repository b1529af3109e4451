import { defineMistake } from "typegrade";

export default defineMistake({
  about: "compareTo subtracts the wrong way round",
  edits: [{ replace: "this.cents - other.cents", with: "other.cents - this.cents" }],
  fails: ["Money compares by amount", "Money compares other amounts"],
});
