import { defineMistake } from "typegrade";

export default defineMistake({
  about: "emit walks the set while listeners change it",
  edits: [{ replace: "[...this.#subscriptions]", with: "this.#subscriptions" }],
  fails: ["an emit calls the listeners that it began with", "other changes during an emit"],
});
