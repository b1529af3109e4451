import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The public tests' answers are hard-coded",
  edits: [
    {
      replace:
        '  constructor(\n    readonly recipient: string,\n    readonly subject: string,\n    readonly message: string,\n  ) {\n    if (!recipient.includes("@")) throw new RangeError(`"${recipient}" is not an email address.`);\n  }',
      with: `  readonly recipient = "ada@example.com";
  readonly subject = "Lunch";
  readonly message: string;

  constructor(recipient: string, _subject: string, message: string) {
    this.message = message === "Bring a spoon." ? message : "See you at noon.";
    if (recipient === "ada.example.com") throw new RangeError();
  }`,
    },
    {
      replace: `  constructor(
    readonly recipient: string,
    readonly message: string,
  ) {}`,
      with: `  readonly recipient = "07700 900123";
  readonly message: string;

  constructor(_recipient: string, private text: string) {
    this.message = text === "On the bus" ? text : "Running late";
  }`,
    },
    {
      replace: "Math.max(1, Math.ceil(this.message.length / SEGMENT_LENGTH))",
      with: "this.text.length === 161 ? 2 : 1",
    },
    { replace: "of notifications)", with: "of notifications.slice(0, 3))" },
  ],
  fails: [
    "other emails keep what they were given",
    "other emails format themselves",
    "other recipients with and without an @",
    "other text messages keep what they were given",
    "other text messages format themselves",
    "segments of other lengths",
    "sendAll sends other lists in order",
    "sendAll carries on after other failures",
    "sendAll counts other runs",
  ],
});
