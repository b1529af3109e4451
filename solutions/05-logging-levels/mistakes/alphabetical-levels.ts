import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Levels are compared as strings",
  edits: [
    {
      replace: "RISING_SEVERITY.indexOf(level) < RISING_SEVERITY.indexOf(this.minLevel)",
      with: "level < this.minLevel",
    },
  ],
  fails: [
    "log puts the level's label before the message",
    "log with other messages",
    "Logger drops what is below minLevel",
    "Logger with every minLevel",
    "createLogger passes minLevel on",
    "createLogger passes every minLevel on",
  ],
});
