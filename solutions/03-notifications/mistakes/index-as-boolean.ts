import { defineMistake } from "typegrade";

export default defineMistake({
  about: "indexOf's -1 is taken to mean false",
  edits: [{ replace: 'recipient.includes("@")', with: 'recipient.indexOf("@")' }],
  fails: ["an email refuses a recipient with no @", "other recipients with and without an @"],
});
