import { defineMistake } from "typegrade";

export default defineMistake({
  about: "totalArea counts only the classes that it knows",
  edits: [
    {
      replace: "return shapes.reduce(",
      with: "return shapes.filter((s) => s instanceof Circle || s instanceof Rectangle || s instanceof Triangle).reduce(",
    },
  ],
  fails: [
    "totalArea names none of the three classes",
    "totalArea adds up the areas",
    "totalArea of other shapes",
  ],
});
