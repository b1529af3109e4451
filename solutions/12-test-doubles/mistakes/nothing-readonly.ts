import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sent can be replaced, and the constructors want arrays that they may change",
  edits: [
    { replace: "readonly sent", with: "sent" },
    { replace: "readonly string[]", with: "string[]" },
    { replace: "readonly T[]", with: "T[]" },
  ],
  fails: [
    "SpyEmailSender has readonly sent",
    "SpyEmailSender has the right types",
    "InMemoryRepository holds any one kind of item",
  ],
});
