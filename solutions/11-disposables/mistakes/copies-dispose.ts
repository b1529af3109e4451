import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ICloseable declares the method in place of extending Disposable",
  edits: [{ replace: "ICloseable extends Disposable {", with: "ICloseable {\n  [Symbol.dispose](): void;" }],
  fails: ["ICloseable extends Disposable"],
});
