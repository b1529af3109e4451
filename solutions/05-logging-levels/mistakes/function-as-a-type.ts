import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ILogger declares its short forms as Function",
  edits: [
    { replace: "  info(message: string): void;", with: "  info: Function;" },
    { replace: "  warning(message: string): void;", with: "  warning: Function;" },
    { replace: "  error(message: string): void;", with: "  error: Function;" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "ILogger's methods have the right types",
    "ILogger refuses wrong arguments",
  ],
});
