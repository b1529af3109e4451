import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ICloneable also asks for a shallow copy",
  edits: [{ replace: "  clone(): T;", with: "  clone(): T;\n  shallowClone(): T;" }],
  fails: ["ICloneable has clone", "No type errors"],
});
