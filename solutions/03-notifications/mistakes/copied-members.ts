import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The two special interfaces copy the base members instead of inheriting them",
  edits: [
    {
      replace: " extends INotification {",
      with: ` {
  readonly recipient: string;
  readonly message: string;
  format(): string;`,
      all: true,
    },
  ],
  fails: ["IEmailNotification extends INotification", "ISmsNotification extends INotification"],
});
