import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A length of 0 is let through, though Triangle still finds its sides flat",
  edits: [{ replace: "length <= 0", with: "length < 0" }],
  fails: [
    "Circle refuses a bad length",
    "Circle with other bad lengths",
    "Rectangle refuses a bad length",
    "Rectangle with other bad lengths",
  ],
});
