import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ISenderClass has a method called constructor in place of a new signature",
  edits: [{ replace: "  new (address: string)", with: "  constructor(address: string)" }],
  fails: [
    "ISenderClass has channel",
    "ISenderClass can be called with new",
    "No type errors",
    "ISenderClass has a channel and makes urgent senders",
    "ISenderClass fits a class that you have never seen",
  ],
});
