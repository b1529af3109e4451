import { defineMistake } from "typegrade";

export default defineMistake({
  about: "fahrenheit is stored, and brought up to date only after the listeners have run",
  edits: [
    { replace: "#target = 20;", with: "#target = 20;\n  #fahrenheit = 68;" },
    {
      replace: 'property: "target", oldValue, newValue });',
      with: 'property: "target", oldValue, newValue });\n    this.#fahrenheit = (newValue * 9) / 5 + 32;',
    },
    { replace: "return (this.#target * 9) / 5 + 32;", with: "return this.#fahrenheit;" },
  ],
  fails: ["fahrenheit for other targets"],
});
