import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Only the sign is checked, so NaN is let through",
  edits: [{ replace: "!Number.isFinite(length) || ", with: "" }],
  fails: [
    "Circle refuses a bad length",
    "Circle with other bad lengths",
    "Rectangle refuses a bad length",
    "Rectangle with other bad lengths",
    "Triangle refuses a bad length",
    "Triangle with other bad lengths",
  ],
});
