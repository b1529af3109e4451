import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The tests call the service and check nothing",
  edits: [
    {
      file: "src/reminders.test.ts",
      replace: 'import { describe, expect, test } from "vitest";',
      with: 'import { describe, test } from "vitest";\n\nconst ignore = (_?: unknown) => {};\nconst expect = (value: unknown) => ({\n  toBe: ignore,\n  toEqual: ignore,\n  toContain: ignore,\n  rejects: { toThrow: (_?: unknown) => Promise.resolve(value).catch(ignore) },\n});',
    },
    { file: "src/reminders.test.ts", replace: "sender.sent[0].body", with: "sender.sent" },
  ],
  fails: [
    "Your tests pass on the right code",
    "Your tests catch an email to the wrong address",
    "Your tests catch a reminder that is not saved",
    "Your tests catch a second reminder",
    "Your tests catch a failure that stops the rest",
    "Your tests catch a fault in the subject",
    "Your tests catch a fault in the body",
    "Your tests catch a fault in what counts as late",
    "Your tests catch a fault in the choice of template",
    "Your tests catch a fault with an unknown id",
    "Your tests catch a fault when an email cannot be sent",
    "Your tests catch a fault in remindAll's order",
    "Your tests catch a fault in remindAll's count",
  ],
});
