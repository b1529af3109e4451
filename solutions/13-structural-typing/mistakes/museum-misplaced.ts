import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The museum's x and y are swapped",
  edits: [{ replace: "x: 300, y: 400", with: "x: 400, y: 300" }],
  fails: ["nearest finds each landmark"],
});
