import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The senders implement SenderBase, and so must copy its default",
  edits: [
    { replace: "extends SenderBase", with: "implements SenderBase", all: true },
    { replace: "    super();\n", with: "", all: true },
    {
      replace: 'channel = "email";',
      with: 'channel = "email";\n\n  sendUrgent(message: string): string {\n    return this.send(markUrgent(message));\n  }',
    },
    { replace: "override sendUrgent", with: "sendUrgent" },
    {
      replace: "super.sendUrgent(message.toUpperCase())",
      with: "this.send(markUrgent(message.toUpperCase()))",
    },
  ],
  fails: [
    "EmailSender extends SenderBase",
    "SmsSender extends SenderBase",
    "EmailSender inherits sendUrgent",
  ],
});
