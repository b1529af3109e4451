import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The robot fits both interfaces but names only one",
  edits: [{ replace: "implements ISignWriter, IDrinksTap", with: "implements ISignWriter" }],
  fails: ["PartyRobot implements ISignWriter and IDrinksTap"],
});
