import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IEmailNotification asks for a sender too, which the class has",
  edits: [
    {
      replace: "  readonly subject: string;\n",
      with: `  readonly subject: string;
  readonly sender: string;
`,
    },
    {
      replace: "implements IEmailNotification {\n",
      with: `implements IEmailNotification {
  readonly sender = "me@example.com";

`,
    },
  ],
  fails: ["IEmailNotification adds subject"],
});
