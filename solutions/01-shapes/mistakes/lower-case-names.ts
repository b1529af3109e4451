import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The shape types are in small letters",
  edits: [
    { replace: '"Circle"', with: '"circle"' },
    { replace: '"Rectangle"', with: '"rectangle"' },
    { replace: '"Triangle"', with: '"triangle"' },
  ],
  fails: ["Circle tells its shape type", "Rectangle tells its shape type", "Triangle tells its shape type"],
});
