import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A type error is hidden rather than mended",
  edits: [
    { replace: "  let best: IShape | undefined;", with: "  // @ts-ignore\n  let best: IShape = undefined;" },
  ],
  fails: ["No comment switches the type checker off"],
});
