import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The factory always uses one file name",
  edits: [{ replace: "(config.path)", with: '("customers.json")' }],
  fails: ["createRepository follows the configuration", "createRepository with other configurations"],
});
