import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The compiler is silenced about a card that may be undefined",
  edits: [
    { replace: "    if (card === undefined) throw", with: "    if (!card) throw" },
    { replace: "    return card;", with: "    // @ts-ignore\n    return this.lastCard;" },
  ],
  fails: ["No comment switches the type checker off"],
});
