import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Reaching the capacity exactly does not flush",
  edits: [{ replace: ">= this.capacity", with: "> this.capacity" }],
  fails: [
    "a buffer holds items until their lengths reach its capacity",
    "buffers with other items and capacities",
  ],
});
