import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The mixin does not ask for a class that can send",
  edits: [{ replace: "any[]) => ISender>", with: "any[]) => any>" }],
  fails: [
    "No any, Function, String or Number as a type",
    "No type errors",
    "withUrgent adds sendUrgent, to senders only",
  ],
});
