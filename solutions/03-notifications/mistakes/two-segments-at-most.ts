import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Every long message is two segments",
  edits: [
    {
      replace: "Math.max(1, Math.ceil(this.message.length / SEGMENT_LENGTH))",
      with: "this.message.length > SEGMENT_LENGTH ? 2 : 1",
    },
  ],
  fails: ["segments of other lengths"],
});
