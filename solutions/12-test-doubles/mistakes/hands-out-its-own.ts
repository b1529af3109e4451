import { defineMistake } from "typegrade";

export default defineMistake({
  about: "getById gives the stored item itself",
  edits: [{ replace: "item && { ...item }", with: "item" }],
  fails: ["InMemoryRepository keeps copies", "InMemoryRepository keeps copies of other items"],
});
