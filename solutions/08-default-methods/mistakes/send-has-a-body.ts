import { defineMistake } from "typegrade";

export default defineMistake({
  about: "SenderBase is abstract but its send is not",
  edits: [
    {
      replace: "abstract send(message: string): string;",
      with: "send(message: string): string {\n    return message;\n  }",
    },
  ],
  fails: ["SenderBase leaves send abstract"],
});
