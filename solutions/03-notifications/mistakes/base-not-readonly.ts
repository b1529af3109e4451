import { defineMistake } from "typegrade";

export default defineMistake({
  about: "INotification's properties can be assigned to",
  edits: [
    { replace: "readonly recipient: string;", with: "recipient: string;" },
    { replace: "readonly message: string;", with: "message: string;" },
  ],
  fails: [
    "INotification's properties are readonly",
    "IEmailNotification keeps the base's promises",
    "ISmsNotification keeps the base's promises",
  ],
});
