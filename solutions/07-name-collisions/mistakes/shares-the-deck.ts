import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The guest draws from the caller's own array",
  edits: [
    { replace: "deck: readonly string[]", with: "deck: string[]" },
    { replace: "[...deck]", with: "deck" },
  ],
  fails: [
    "Guest takes a name and a readonly deck",
    "a guest keeps a deck of its own",
    "guests made from one array share nothing",
  ],
});
