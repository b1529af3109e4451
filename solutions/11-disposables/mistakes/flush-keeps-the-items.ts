import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Flushed items are written again by the next flush",
  edits: [{ replace: "this.#held.splice(0)", with: "this.#held" }],
  fails: [
    "flush empties the buffer into the target",
    "buffers with other items and capacities",
    "flush at other times",
  ],
});
