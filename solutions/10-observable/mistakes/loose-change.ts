import { defineMistake } from "typegrade";

export default defineMistake({
  about: "One shape with unions inside allows mixtures",
  edits: [
    {
      replace:
        '\n  | { property: "label"; oldValue: string; newValue: string }\n  | { property: "target"; oldValue: number; newValue: number };',
      with: ' { property: "label" | "target"; oldValue: string | number; newValue: string | number };',
    },
  ],
  fails: [
    "a change's property decides its values' types",
    "checking a change's property narrows both values",
  ],
});
