import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Saving an id again moves it to the end",
  edits: [
    {
      replace: "Promise<void> {\n    this.items.set",
      with: "Promise<void> {\n    this.items.delete(item.id);\n    this.items.set",
    },
  ],
  fails: ["InMemoryRepository finds, adds and replaces", "InMemoryRepository with other items"],
});
