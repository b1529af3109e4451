import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The override puts the address in capitals too",
  edits: [
    { replace: "super.sendUrgent(message.toUpperCase())", with: "super.sendUrgent(message).toUpperCase()" },
  ],
  fails: ["only an urgent text is in capitals", "other urgent texts and emails"],
});
