import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The compiler is told not to check the file",
  edits: [
    { replace: "export interface INotification {", with: "// @ts-nocheck\nexport interface INotification {" },
  ],
  fails: ["No comment switches the type checker off"],
});
