import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Each instance has the channel, and the class does not",
  edits: [{ replace: "static readonly channel", with: "readonly channel", all: true }],
  fails: ["each class knows its channel", "each class has a static readonly channel"],
});
