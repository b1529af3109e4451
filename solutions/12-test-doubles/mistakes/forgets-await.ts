import { defineMistake } from "typegrade";

export default defineMistake({
  about: "One test looks at the spy before the service has run",
  edits: [
    {
      file: "src/reminders.test.ts",
      replace: "await service.remindAll();\n    expect(sender",
      with: "service.remindAll();\n    expect(sender",
    },
  ],
  fails: ["Your tests pass on the right code", "Your tests catch a fault in remindAll's order"],
});
