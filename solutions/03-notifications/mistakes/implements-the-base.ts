import { defineMistake } from "typegrade";

export default defineMistake({
  about: "EmailNotification promises only to be a notification",
  edits: [{ replace: "implements IEmailNotification", with: "implements INotification" }],
  fails: ["EmailNotification implements IEmailNotification"],
});
