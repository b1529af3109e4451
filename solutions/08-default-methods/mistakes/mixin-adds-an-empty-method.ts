import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The mixin's sendUrgent sends nothing",
  edits: [{ replace: "this.send(markUrgent(text))", with: '""' }],
  fails: [
    "withUrgent gives the default to any class",
    "withUrgent makes a subclass and leaves the class alone",
    "UrgentPager beeps urgently",
    "withUrgent with other classes and messages",
    "the mixin's default follows other overrides of send",
    "withUrgent keeps other classes as they were",
    "UrgentPager with other addresses and messages",
  ],
});
