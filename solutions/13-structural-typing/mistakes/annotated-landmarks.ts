import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LANDMARKS has a type annotation in place of satisfies",
  edits: [
    { replace: "LANDMARKS = {", with: "LANDMARKS: Record<string, IPlace> = {" },
    { replace: " satisfies Record<string, IPlace>", with: "" },
  ],
  fails: ["LANDMARKS is checked with satisfies", "LANDMARKS keeps what the compiler knows"],
});
