import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The two brands have the same shape",
  edits: [{ replace: 'brand: "seconds"', with: 'brand: "metres"' }],
  fails: ["Metres and Seconds cannot be mixed up"],
});
