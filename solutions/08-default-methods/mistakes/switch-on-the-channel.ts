import { defineMistake } from "typegrade";

export default defineMistake({
  about: "createSender ignores the classes that it is given",
  edits: [
    {
      replace: "const Sender = classes.find((candidate) => candidate.channel === channel);",
      with: "const Sender = [EmailSender, SmsSender, UrgentPager].find((each) => each.channel === channel);",
    },
  ],
  fails: [
    "createSender names no sender class",
    "createSender makes one sender of the first class that matches",
    "createSender with other classes",
    "createSender gives undefined for an unknown channel",
    "createSender with other unknown channels",
  ],
});
