import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The tests stay well clear of 0 and 14 days",
  edits: [
    { file: "src/reminders.test.ts", replace: "{ daysLate: 0 }", with: "{ daysLate: -3 }" },
    { file: "src/reminders.test.ts", replace: '[14, "final', with: '[30, "final' },
  ],
  fails: [
    "Your tests catch a fault in what counts as late",
    "Your tests catch a fault in the choice of template",
  ],
});
