import { defineMistake } from "typegrade";

export default defineMistake({
  about: "SenderBase is an ordinary class whose send throws",
  edits: [
    { replace: "export abstract class", with: "export class" },
    {
      replace: "abstract send(message: string): string;",
      with: 'send(message: string): string {\n    throw new Error("Not implemented");\n  }',
    },
  ],
  fails: ["SenderBase is abstract", "SenderBase leaves send abstract"],
});
