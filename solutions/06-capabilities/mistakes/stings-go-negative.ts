import { defineMistake } from "typegrade";

export default defineMistake({
  about: "defend counts down even with no stings left",
  edits: [
    {
      replace: "if (this.stings === 0) return false;\n    this.stings -= 1;\n    return true;",
      with: "return this.stings-- > 0;",
    },
  ],
  fails: [
    "a Defender stings until it has none left",
    "Defenders with other numbers of stings",
    "a Scout has one sting",
    "each Scout has a sting of its own",
  ],
});
