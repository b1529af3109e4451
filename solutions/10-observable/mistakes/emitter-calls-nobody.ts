import { defineMistake } from "typegrade";

export default defineMistake({
  about: "emit walks the positions of its listeners, and calls none. The thermostat keeps its other points",
  edits: [
    {
      replace: "for (const { listener } of [...this.#subscriptions]) listener(value);",
      with: "for (const place in this.#subscriptions) console.log(place, value);",
    },
  ],
  fails: [
    "emit calls the listeners in order",
    "unsubscribing ends just that subscription",
    "an emit calls the listeners that it began with",
    "each change is announced",
    "assigning the same value announces nothing",
    "emit with other values and listeners",
    "unsubscribing in other orders",
    "other changes during an emit",
    "other changes are announced",
    "other repeated values announce nothing",
  ],
});
