import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Logger drops nothing, and info, warning and error are empty",
  edits: [
    {
      replace: "    if (RISING_SEVERITY.indexOf(level) < RISING_SEVERITY.indexOf(this.minLevel)) return;\n",
      with: "",
    },
    { replace: 'this.log("info", message);', with: "" },
    { replace: 'this.log("warning", message);', with: "" },
    { replace: 'this.log("error", message);', with: "" },
  ],
  fails: [
    "log puts the level's label before the message",
    "info, warning and error each log at their own level",
    "Logger drops what is below minLevel",
    "Logger writes to every sink, in order",
    "a sink that throws stops nothing",
    "createLogger passes minLevel on",
    "log with other messages",
    "info, warning and error always do what log does",
    "Logger with every minLevel",
    "Logger with any number of sinks",
    "other sinks that throw stop nothing",
    "createLogger passes every minLevel on",
  ],
});
