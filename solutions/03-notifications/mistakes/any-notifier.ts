import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sendAll takes a notifier of any type",
  edits: [{ replace: "notifier: INotifier", with: "notifier: any" }],
  fails: [
    "sendAll takes INotifier",
    "No any, Function, String or Number as a type",
    "sendAll refuses other arguments",
  ],
});
