import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sortWith asks for an array that it could change",
  edits: [{ replace: "items: readonly T[]", with: "items: T[]" }],
  fails: ["sortWith takes a readonly array and keeps its items' type"],
});
