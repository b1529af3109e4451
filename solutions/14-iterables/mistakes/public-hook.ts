import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The hook is public",
  edits: [{ replace: "protected ", with: "", all: true }],
  fails: ["PagedReader's hook is protected", "LineReader overrides only the hook"],
});
