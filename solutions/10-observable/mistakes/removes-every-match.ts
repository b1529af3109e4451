import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Unsubscribing ends all of a function's subscriptions",
  edits: [
    {
      replace: "      this.#subscriptions.delete(subscription);",
      with: "      for (const each of this.#subscriptions) if (each.listener === listener) this.#subscriptions.delete(each);",
    },
  ],
  fails: ["unsubscribing ends just that subscription", "unsubscribing in other orders"],
});
