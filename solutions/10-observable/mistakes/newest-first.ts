import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The listeners are called in the wrong order",
  edits: [{ replace: "[...this.#subscriptions]", with: "[...this.#subscriptions].reverse()" }],
  fails: ["emit calls the listeners in order", "emit with other values and listeners"],
});
