import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A target of 0 is taken for no entry",
  edits: [{ replace: 'typeof saved === "number"', with: 'typeof saved === "number" && saved' }],
  fails: [
    "restoreTargets assigns the entries that there are",
    "restoreTargets with other thermostats and entries",
  ],
});
