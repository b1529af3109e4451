import { defineMistake } from "typegrade";

export default defineMistake({
  about: '"eco" is compared before it becomes 16',
  edits: [
    {
      replace: 'newValue !== oldValue) this.#changes.emit({ property: "target"',
      with: 'value !== oldValue) this.#changes.emit({ property: "target"',
    },
  ],
  fails: ["assigning the same value announces nothing", "other repeated values announce nothing"],
});
