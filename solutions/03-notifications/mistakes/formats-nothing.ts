import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes keep their arguments and check the address, but format nothing and count nothing",
  edits: [
    { replace: "`To: ${this.recipient}\\nSubject: ${this.subject}\\n\\n${this.message}`", with: '""' },
    { replace: "`${this.recipient}: ${this.message}`", with: '""' },
    { replace: "Math.max(1, Math.ceil(this.message.length / SEGMENT_LENGTH))", with: "1" },
  ],
  fails: [
    "an email keeps what it was given",
    "an email formats itself",
    "an email refuses a recipient with no @",
    "a text message keeps what it was given",
    "a text message formats itself",
    "a text message counts its segments",
    "other emails keep what they were given",
    "other emails format themselves",
    "other recipients with and without an @",
    "other text messages keep what they were given",
    "other text messages format themselves",
    "segments of other lengths",
  ],
});
