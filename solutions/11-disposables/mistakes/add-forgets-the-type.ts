import { defineMistake } from "typegrade";

export default defineMistake({
  about: "add gives back a plain Disposable",
  edits: [
    { replace: "add<T extends Disposable>(resource: T): T", with: "add(resource: Disposable): Disposable" },
  ],
  fails: ["add takes a Disposable, and gives back the same type"],
});
