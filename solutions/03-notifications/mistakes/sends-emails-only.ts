import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sendAll takes a class where the interface was asked for",
  edits: [{ replace: "readonly INotification[]", with: "readonly EmailNotification[]" }],
  fails: [
    "sendAll takes INotification",
    "sendAll takes its two arguments and gives a number",
    "sendAll accepts a readonly array",
    "sendAll refuses other arguments",
  ],
});
