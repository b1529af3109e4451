import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The two added properties can be assigned to",
  edits: [
    { replace: "readonly subject: string;", with: "subject: string;" },
    { replace: "readonly segments: number;", with: "segments: number;" },
  ],
  fails: [
    "IEmailNotification's subject is a readonly string",
    "ISmsNotification's segments is a readonly number",
  ],
});
