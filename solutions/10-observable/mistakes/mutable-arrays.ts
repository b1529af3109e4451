import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The functions ask for arrays that they could change",
  edits: [{ replace: "readonly IThermostat[]", with: "IThermostat[]", all: true }],
  fails: ["both functions take a readonly array"],
});
