import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit IShape but never say so",
  edits: [{ replace: " implements IShape", with: "", all: true }],
  fails: ["Circle implements IShape", "Rectangle implements IShape", "Triangle implements IShape"],
});
