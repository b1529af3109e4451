import { defineMistake } from "typegrade";

export default defineMistake({
  about: "emit takes unknown, and the error is hidden",
  edits: [
    { replace: "emit(value: T)", with: "emit(value: unknown)" },
    { replace: "    for (const { listener }", with: "    // @ts-ignore\n    for (const { listener }" },
  ],
  fails: ["No comment switches the type checker off", "Emitter emits only a T"],
});
