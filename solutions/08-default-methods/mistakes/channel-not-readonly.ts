import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The channels can be assigned to",
  edits: [{ replace: "readonly channel", with: "channel", all: true }],
  fails: ["ISenderClass has readonly channel", "each class has a static readonly channel"],
});
