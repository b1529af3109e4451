import { defineMistake } from "typegrade";

export default defineMistake({
  about: "createSender takes it for granted that a class matches",
  edits: [
    {
      replace: "return Sender === undefined ? undefined : new Sender(address);",
      with: "return new Sender!(address);",
    },
    { replace: "): IUrgentSender | undefined", with: "): IUrgentSender" },
  ],
  fails: [
    "createSender takes a readonly array and may make nothing",
    "createSender gives undefined for an unknown channel",
    "createSender with other unknown channels",
  ],
});
