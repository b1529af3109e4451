import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The mixin calls super.send, and so misses an override",
  edits: [{ replace: "this.send(markUrgent(text))", with: "super.send(markUrgent(text))" }],
  fails: ["withUrgent gives the default to any class", "the mixin's default follows other overrides of send"],
});
