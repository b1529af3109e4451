import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sendUrgent is optional, as if that gave it a default",
  edits: [
    { replace: "  sendUrgent(message: string): string;", with: "  sendUrgent?(message: string): string;" },
  ],
  fails: [
    "IUrgentSender has send and sendUrgent",
    "IUrgentSender's sendUrgent takes and gives a string",
    "the sender interfaces need their messages",
  ],
});
