import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IConnection copies the method of AsyncDisposable",
  edits: [
    { replace: " extends AsyncDisposable {", with: " {\n  [Symbol.asyncDispose](): PromiseLike<void>;" },
  ],
  fails: ["IConnection extends AsyncDisposable"],
});
