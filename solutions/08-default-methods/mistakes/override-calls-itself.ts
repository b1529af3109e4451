import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The override calls this.sendUrgent in place of super.sendUrgent",
  edits: [{ replace: "super.sendUrgent", with: "this.sendUrgent" }],
  fails: ["only an urgent text is in capitals", "other urgent texts and emails"],
});
