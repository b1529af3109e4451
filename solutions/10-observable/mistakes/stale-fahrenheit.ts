import { defineMistake } from "typegrade";

export default defineMistake({
  about: "fahrenheit is worked out once",
  edits: [
    {
      replace: "  get fahrenheit(): number {\n    return (this.#target * 9) / 5 + 32;\n  }",
      with: "  readonly fahrenheit = (this.#target * 9) / 5 + 32;",
    },
  ],
  fails: ["fahrenheit follows the target", "fahrenheit for other targets"],
});
