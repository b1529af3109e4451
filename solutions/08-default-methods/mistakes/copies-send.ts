import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IUrgentSender copies send and does not inherit it",
  edits: [
    { replace: "IUrgentSender extends ISender {", with: "IUrgentSender {\n  send(message: string): string;" },
  ],
  fails: ["IUrgentSender extends ISender"],
});
