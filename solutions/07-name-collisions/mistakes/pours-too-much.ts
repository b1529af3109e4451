import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The robot pours cups that it does not have",
  edits: [{ replace: "Math.min(wanted, this.cups)", with: "wanted" }],
  fails: ["the robot pours until it runs dry", "the robot with other amounts"],
});
