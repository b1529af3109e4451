import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A message that just fills a segment is charged for one more",
  edits: [
    {
      replace: "Math.max(1, Math.ceil(this.message.length / SEGMENT_LENGTH))",
      with: "Math.floor(this.message.length / SEGMENT_LENGTH) + 1",
    },
  ],
  fails: ["a text message counts its segments", "segments of other lengths"],
});
