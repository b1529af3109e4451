import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The functions use any where ITargets belongs",
  edits: [
    { replace: "): ITargets {", with: "): any {" },
    { replace: "targets: ITargets", with: "targets: any" },
  ],
  fails: [
    "saveTargets returns ITargets",
    "restoreTargets takes ITargets",
    "No any, Function, String or Number as a type",
    "both functions take a readonly array",
  ],
});
