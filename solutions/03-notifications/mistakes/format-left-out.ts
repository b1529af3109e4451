import { defineMistake } from "typegrade";

export default defineMistake({
  about: "INotification leaves out format, though the classes have it",
  edits: [{ replace: "  format(): string;\n", with: "" }],
  fails: [
    "INotification has recipient, message and format",
    "INotification's members have the right types",
    "IEmailNotification keeps the base's promises",
    "ISmsNotification keeps the base's promises",
  ],
});
