import { defineMistake } from "typegrade";

export default defineMistake({
  about: "INotifier accepts anything at all",
  edits: [{ replace: "send(notification: INotification)", with: "send(notification: unknown)" }],
  fails: ["INotifier's send takes a notification"],
});
