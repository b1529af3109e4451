import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The buffer counts its items, and not their lengths",
  edits: [{ replace: "+= item.length", with: "+= 1" }],
  fails: [
    "a buffer holds items until their lengths reach its capacity",
    "buffers with other items and capacities",
  ],
});
