import { defineMistake } from "typegrade";

export default defineMistake({
  about: "EmailNotification takes the message before the subject",
  edits: [
    {
      replace: "    readonly subject: string,\n    readonly message: string,",
      with: "    readonly message: string,\n    readonly subject: string,",
    },
  ],
  fails: [
    "an email keeps what it was given",
    "other emails keep what they were given",
    "an email formats itself",
    "other emails format themselves",
  ],
});
