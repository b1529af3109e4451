import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A message at minLevel itself is dropped",
  edits: [{ replace: "(level) < RISING", with: "(level) <= RISING" }],
  fails: [
    "log puts the level's label before the message",
    "log with other messages",
    "Logger drops what is below minLevel",
    "Logger with every minLevel",
    "createLogger passes every minLevel on",
  ],
});
