import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ISmsNotification asks for a length too, which the class has",
  edits: [
    {
      replace: "  readonly segments: number;\n",
      with: "  readonly segments: number;\n  readonly length: number;\n",
    },
    {
      replace: "  get segments(): number {",
      with: "  get length(): number {\n    return this.message.length;\n  }\n\n  get segments(): number {",
    },
  ],
  fails: ["ISmsNotification adds segments"],
});
