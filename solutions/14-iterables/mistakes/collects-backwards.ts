import { defineMistake } from "typegrade";

export default defineMistake({
  about: "collect puts the newest item first",
  edits: [{ replace: "all.push(item)", with: "all.unshift(item)" }],
  fails: ["collect puts every item in an array", "collect with other items"],
});
