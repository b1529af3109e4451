import { defineMistake } from "typegrade";

export default defineMistake({
  about: "format() gives one fixed text, whatever the notification holds",
  edits: [
    {
      replace: "`To: ${this.recipient}\\nSubject: ${this.subject}\\n\\n${this.message}`",
      with: '"To: ada@example.com\\nSubject: Lunch\\n\\nSee you at noon."',
    },
    { replace: "`${this.recipient}: ${this.message}`", with: '"07700 900123: Running late"' },
    {
      replace: "Math.max(1, Math.ceil(this.message.length / SEGMENT_LENGTH))",
      with: "this.message.length === 161 ? 2 : 1",
    },
  ],
  fails: [
    "an email formats itself",
    "an email keeps what it was given",
    "an email refuses a recipient with no @",
    "a text message formats itself",
    "a text message keeps what it was given",
    "a text message counts its segments",
    "other emails keep what they were given",
    "other emails format themselves",
    "other recipients with and without an @",
    "other text messages keep what they were given",
    "other text messages format themselves",
    "segments of other lengths",
  ],
});
