import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IFile requires a member of its own",
  edits: [{ replace: "ICloseable {}", with: "ICloseable {\n  readonly name: string;\n}" }],
  fails: ["IFile requires just what its three parts do", "No type errors"],
});
