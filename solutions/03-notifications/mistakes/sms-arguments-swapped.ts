import { defineMistake } from "typegrade";

export default defineMistake({
  about: "SmsNotification takes the message before the recipient",
  edits: [
    {
      replace: "    readonly recipient: string,\n    readonly message: string,",
      with: "    readonly message: string,\n    readonly recipient: string,",
    },
  ],
  fails: [
    "a text message keeps what it was given",
    "other text messages keep what they were given",
    "a text message formats itself",
    "other text messages format themselves",
    "a text message counts its segments",
    "segments of other lengths",
  ],
});
