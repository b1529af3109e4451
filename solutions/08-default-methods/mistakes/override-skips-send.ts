import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The override builds the whole line itself, so a subclass's send is never called",
  edits: [
    {
      replace: "super.sendUrgent(message.toUpperCase())",
      with: "`SMS to ${this.address}: URGENT: ${message.toUpperCase()}`",
    },
  ],
  fails: ["only an urgent text is in capitals", "other urgent texts and emails"],
});
