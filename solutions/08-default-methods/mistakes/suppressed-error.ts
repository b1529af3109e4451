import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The compiler is silenced about a class that may be undefined",
  edits: [
    {
      replace: "return Sender === undefined ? undefined : new Sender(address);",
      with: "// @ts-ignore\n  return new Sender(address);",
    },
  ],
  fails: [
    "No comment switches the type checker off",
    "createSender gives undefined for an unknown channel",
    "createSender with other unknown channels",
  ],
});
