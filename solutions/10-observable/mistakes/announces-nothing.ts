import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A thermostat keeps its values, and tells nobody",
  edits: [
    {
      replace:
        '    if (newValue !== oldValue) this.#changes.emit({ property: "label", oldValue, newValue });\n',
      with: "",
    },
    {
      replace:
        '    if (newValue !== oldValue) this.#changes.emit({ property: "target", oldValue, newValue });\n',
      with: "",
    },
  ],
  fails: [
    "a thermostat's properties can be read and assigned",
    "fahrenheit follows the target",
    "a target outside 0 to 30 is refused",
    "each change is announced",
    "assigning the same value announces nothing",
    "thermostats with other ids, labels and targets",
    "fahrenheit for other targets",
    "other targets at and past the limits",
    "other changes are announced",
    "other repeated values announce nothing",
  ],
});
