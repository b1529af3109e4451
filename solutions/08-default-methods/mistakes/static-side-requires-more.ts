import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ISenderClass also requires a label",
  edits: [
    { replace: "interface ISenderClass {", with: "interface ISenderClass {\n  readonly label: string;" },
  ],
  fails: ["ISenderClass has channel", "ISenderClass fits a class that you have never seen"],
});
