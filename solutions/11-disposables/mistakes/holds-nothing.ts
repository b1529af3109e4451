import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The buffer passes each item straight on",
  edits: [{ replace: "if (this.#heldLength >= this.capacity) this.flush();", with: "this.flush();" }],
  fails: [
    "a buffer holds items until their lengths reach its capacity",
    "flush empties the buffer into the target",
    "disposing a buffer flushes it, and leaves the target open",
    "buffers with other items and capacities",
    "flush at other times",
    "other buffers are flushed when disposed",
  ],
});
