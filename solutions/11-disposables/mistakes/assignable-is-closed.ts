import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Anybody can assign to isClosed",
  edits: [{ replace: "readonly isClosed", with: "isClosed" }],
  fails: ["ICloseable's members have the right types"],
});
