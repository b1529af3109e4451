import { defineMistake } from "typegrade";

export default defineMistake({
  about: "save merges the new item into the old one",
  edits: [
    {
      replace: "{\n    this.items.set(item.id, {",
      with: "{\n    this.items.set(item.id, { ...this.items.get(item.id),",
    },
  ],
  fails: ["InMemoryRepository with other items"],
});
