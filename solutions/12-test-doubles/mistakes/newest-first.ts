import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The spy lists the newest email first, which fails a good test too",
  edits: [{ replace: "sent.push", with: "sent.unshift" }],
  fails: [
    "SpyEmailSender remembers what it sends",
    "SpyEmailSender with other emails and addresses",
    "Your tests pass on the right code",
    "Your tests catch a fault in remindAll's order",
  ],
});
