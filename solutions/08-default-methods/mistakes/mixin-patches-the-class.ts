import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The mixin also adds sendUrgent to the class that it was given",
  edits: [
    {
      replace: "  return class extends Base",
      with: "  Base.prototype.sendUrgent = SenderBase.prototype.sendUrgent;\n  return class extends Base",
    },
  ],
  fails: [
    "withUrgent makes a subclass and leaves the class alone",
    "withUrgent keeps other classes as they were",
  ],
});
