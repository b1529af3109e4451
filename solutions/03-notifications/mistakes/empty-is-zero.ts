import { defineMistake } from "typegrade";

export default defineMistake({
  about: "An empty message has no segments",
  edits: [
    {
      replace: "Math.max(1, Math.ceil(this.message.length / SEGMENT_LENGTH))",
      with: "Math.ceil(this.message.length / SEGMENT_LENGTH)",
    },
  ],
  fails: ["a text message counts its segments"],
});
