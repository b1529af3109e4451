import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A test counts the emails and never reads one",
  edits: [
    {
      file: "src/reminders.test.ts",
      replace:
        'toEqual([\n      { to: "reader1@example.com", subject: "Overdue: Emma", body: "reminder title=Emma days=3" },\n    ])',
      with: "toHaveLength(1)",
    },
  ],
  fails: ["Your tests catch a fault in the subject", "Your tests catch a fault in the body"],
});
