import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Listeners run before the target has changed",
  edits: [
    {
      replace:
        '    this.#target = newValue;\n    if (newValue !== oldValue) this.#changes.emit({ property: "target", oldValue, newValue });',
      with: '    if (newValue !== oldValue) this.#changes.emit({ property: "target", oldValue, newValue });\n    this.#target = newValue;',
    },
  ],
  fails: ["each change is announced", "other changes are announced"],
});
