import { defineMistake } from "typegrade";

export default defineMistake({
  about: "createLogger forgets minLevel",
  edits: [{ replace: "sinks, config.minLevel", with: "sinks" }],
  fails: ["createLogger passes minLevel on", "createLogger passes every minLevel on"],
});
