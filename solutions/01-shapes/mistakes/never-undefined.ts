import { defineMistake } from "typegrade";

export default defineMistake({
  about: "largest's return type hides that there may be no shape",
  edits: [
    { replace: "): IShape | undefined {", with: "): IShape {" },
    { replace: "return best;", with: "return best as IShape;" },
  ],
  fails: ["largest gives a shape or undefined"],
});
