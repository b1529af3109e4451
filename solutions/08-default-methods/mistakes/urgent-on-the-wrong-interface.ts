import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Every ISender must have sendUrgent, so the mixin refuses Pager",
  edits: [
    { replace: "interface ISender {", with: "interface ISender {\n  sendUrgent(message: string): string;" },
  ],
  fails: [
    "ISender has send",
    "UrgentPager extends Pager",
    "No type errors",
    "withUrgent adds sendUrgent, to senders only",
    "withUrgent keeps the class's constructor and members",
    "withUrgent keeps the types of other classes",
  ],
});
