import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit their interfaces but never say so",
  edits: [
    { replace: "EmailNotification implements IEmailNotification", with: "EmailNotification" },
    { replace: "SmsNotification implements ISmsNotification", with: "SmsNotification" },
  ],
  fails: ["EmailNotification implements IEmailNotification", "SmsNotification implements ISmsNotification"],
});
