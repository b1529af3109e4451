import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The colon after the address is missing",
  edits: [{ replace: "${this.address}:", with: "${this.address}", all: true }],
  fails: [
    "EmailSender sends an email",
    "EmailSender with other addresses and messages",
    "SmsSender sends a text",
    "SmsSender with other addresses and messages",
  ],
});
