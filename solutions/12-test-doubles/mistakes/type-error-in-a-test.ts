import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A test gives daysLate as text",
  edits: [{ file: "src/reminders.test.ts", replace: "{ daysLate: -5 }", with: '{ daysLate: "-5" }' }],
  fails: ["Your tests pass on the right code"],
});
