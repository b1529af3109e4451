import { defineMistake } from "typegrade";

export default defineMistake({
  about: "An id such as toString finds what every object inherits",
  edits: [{ replace: 'typeof saved === "number"', with: "saved !== undefined" }],
  fails: [
    "restoreTargets assigns the entries that there are",
    "restoreTargets with other thermostats and entries",
  ],
});
