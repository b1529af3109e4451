import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The guard silences the compiler rather than checking that record is there",
  edits: [{ replace: '    "record" in value &&\n', with: "    // @ts-expect-error\n" }],
  fails: ["No comment switches the type checker off"],
});
