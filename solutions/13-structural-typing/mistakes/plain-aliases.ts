import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Metres and Seconds are only other names for number",
  edits: [
    { replace: ' & { brand: "metres" }', with: "" },
    { replace: ' & { brand: "seconds" }', with: "" },
  ],
  fails: [
    "a plain number is neither Metres nor Seconds",
    "Metres and Seconds cannot be mixed up",
    "walkingTime takes Metres and gives Seconds",
  ],
});
