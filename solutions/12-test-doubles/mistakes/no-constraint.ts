import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IRepository takes any type at all",
  edits: [{ replace: "IRepository<T extends { id: number }>", with: "IRepository<T>" }],
  fails: ["IRepository is only for items that have an id", "IRepository refuses wrong ids and items"],
});
