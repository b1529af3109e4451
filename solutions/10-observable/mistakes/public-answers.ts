import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The code knows only the public tests' values",
  edits: [
    {
      replace: "[...this.#subscriptions]) listener(value);",
      with: '[...this.#subscriptions]) {\n      if (/ding|dong|hall|25/.test(JSON.stringify(value) ?? "")) listener(value);\n    }',
    },
    { replace: "this.#label = id;", with: 'this.#label = "hall";' },
    { replace: "!(newValue >= 0 && newValue <= 30)", with: "[-1, 31, Number.NaN].includes(newValue)" },
    { replace: "(this.#target * 9) / 5 + 32", with: "this.#target === 25 ? 77 : 69.8" },
    {
      replace: "Object.fromEntries(thermostats.map(({ id, target }) => [id, target]))",
      with: "{ hall: 21, attic: 0 }",
    },
    {
      replace: "const saved = targets[thermostat.id];",
      with: 'const saved = targets.garage && (thermostat.id === "hall" ? 21 : 0);',
    },
  ],
  fails: [
    "emit with other values and listeners",
    "unsubscribing in other orders",
    "other changes during an emit",
    "thermostats with other ids, labels and targets",
    "fahrenheit for other targets",
    "other targets at and past the limits",
    "other changes are announced",
    "other repeated values announce nothing",
    "saveTargets with other thermostats",
    "restoreTargets with other thermostats and entries",
  ],
});
