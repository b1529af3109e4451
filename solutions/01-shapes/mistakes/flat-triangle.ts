import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A flat triangle is let through",
  edits: [{ replace: "a + b <= c || a + c <= b || b + c <= a", with: "a + b < c || a + c < b || b + c < a" }],
  fails: ["Triangle refuses sides that make no triangle", "other sides that make no triangle"],
});
