import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A type error is hidden with a comment",
  edits: [
    {
      replace: "    const line =",
      with: "    // @ts-expect-error\n    const label: LogLevel = level.toUpperCase();\n    const line =",
    },
    { replace: "[${level.toUpperCase()}]", with: "[${label}]" },
  ],
  fails: ["No comment switches the type checker off"],
});
