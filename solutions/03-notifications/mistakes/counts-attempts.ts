import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A send is counted before it is known to have worked",
  edits: [
    {
      replace: "      notifier.send(notification);\n      sent += 1;",
      with: "      sent += 1;\n      notifier.send(notification);",
    },
  ],
  fails: ["sendAll counts the sends that did not throw", "sendAll counts other runs"],
});
