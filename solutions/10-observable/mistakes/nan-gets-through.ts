import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Asking whether the target is outside lets NaN in",
  edits: [{ replace: "!(newValue >= 0 && newValue <= 30)", with: "newValue < 0 || newValue > 30" }],
  fails: ["a target outside 0 to 30 is refused", "other targets at and past the limits"],
});
