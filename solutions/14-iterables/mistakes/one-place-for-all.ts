import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The place is a field, so a countdown can be used once",
  edits: [
    { replace: "private readonly start", with: "private start" },
    {
      replace: "left > 0 ? { done: false, value: left-- }",
      with: "this.start > 0 ? { done: false, value: this.start-- }",
    },
  ],
  fails: ["each loop over a Countdown has its own place", "other loops over one Countdown"],
});
