import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The mixin labels what send returned, not the message",
  edits: [{ replace: "this.send(markUrgent(text))", with: "markUrgent(this.send(text))" }],
  fails: [
    "withUrgent gives the default to any class",
    "withUrgent with other classes and messages",
    "the mixin's default follows other overrides of send",
    "UrgentPager beeps urgently",
    "UrgentPager with other addresses and messages",
  ],
});
