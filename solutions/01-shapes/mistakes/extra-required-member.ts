import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IShape asks for a fourth method, which all three classes have",
  edits: [
    {
      replace: "  getShapeType(): string;\n",
      with: `  getShapeType(): string;
  describe(): string;
`,
    },
    {
      replace: "  getShapeType(): string {",
      with: `  describe(): string {
    return "A shape";
  }

  getShapeType(): string {`,
      all: true,
    },
  ],
  fails: ["IShape has its three methods"],
});
