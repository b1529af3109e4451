import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The abstract class's default returns the labelled message without sending it",
  edits: [{ replace: "this.send(markUrgent(message))", with: "markUrgent(message)" }],
  fails: [
    "SenderBase gives the default to a new subclass",
    "SenderBase with other subclasses and messages",
    "only an urgent text is in capitals",
    "other urgent texts and emails",
  ],
});
