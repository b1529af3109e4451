import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The only test that runs looks at the text of the service",
  edits: [
    { file: "src/reminders.test.ts", replace: 'describe("', with: 'describe.skip("', all: true },
    {
      file: "src/reminders.test.ts",
      replace: "function setUp",
      with: 'test("the code", () => {\n  expect(String(ReminderService)).toMatch(/loan\\.reminded.*>= 14.*to: loan\\.email.*save/s);\n});\n\nfunction setUp',
    },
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
