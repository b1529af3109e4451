import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Neither function promises to leave its array alone",
  edits: [{ replace: "shapes: readonly IShape[]", with: "shapes: IShape[]", all: true }],
  fails: ["totalArea accepts a readonly array", "largest accepts a readonly array"],
});
