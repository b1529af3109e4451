import { defineMistake } from "typegrade";

export default defineMistake({
  about: "walkingTime multiplies",
  edits: [{ replace: "length / METRES_PER_SECOND", with: "length * METRES_PER_SECOND" }],
  fails: ["walkingTime turns metres into seconds", "walkingTime for other lengths"],
});
