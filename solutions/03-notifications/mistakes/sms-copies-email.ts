import { defineMistake } from "typegrade";

export default defineMistake({
  about: 'A text message begins with "To: ", copied from the email',
  edits: [{ replace: "`${this.recipient}: ", with: "`To: ${this.recipient}: " }],
  fails: ["a text message formats itself", "other text messages format themselves"],
});
