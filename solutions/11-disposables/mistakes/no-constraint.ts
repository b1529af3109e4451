import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The buffer takes any T, and the error is hidden",
  edits: [
    { replace: "<T extends { readonly length: number }>", with: "<T>" },
    {
      replace: "    this.#heldLength += item.length;",
      with: "    // @ts-expect-error\n    this.#heldLength += item.length;",
    },
  ],
  fails: ["No comment switches the type checker off", "WriteBuffer's T is anything with a length"],
});
