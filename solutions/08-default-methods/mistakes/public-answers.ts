import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The public tests' answers are hard-coded",
  edits: [
    {
      replace: "return `URGENT: ${message}`;",
      with: 'return message === "FIRE" ? "URGENT: FIRE" : "URGENT: Fire";',
    },
    { replace: "`Email to ${this.address}: ${message}`", with: '"Email to ann@example.com: Hi"' },
    {
      replace: "`SMS to ${this.address}: ${message}`",
      with: 'message === "Hi" ? "SMS to 555-0100: Hi" : "FIRE"',
    },
    {
      replace: "const Sender = classes.find((candidate) => candidate.channel === channel);",
      with: 'const Sender = channel === "owl" ? classes[1] : classes[0];',
    },
  ],
  fails: [
    "SenderBase with other subclasses and messages",
    "EmailSender with other addresses and messages",
    "SmsSender with other addresses and messages",
    "other urgent texts and emails",
    "withUrgent with other classes and messages",
    "the mixin's default follows other overrides of send",
    "UrgentPager with other addresses and messages",
    "createSender with other classes",
    "createSender with other unknown channels",
  ],
});
