import { defineMistake } from "typegrade";

export default defineMistake({
  about: "SuppressedError compiles, but Node 20 does not have it",
  edits: [
    {
      replace: "throw errors[0];",
      with: "throw errors.reduce((earlier, later) => new SuppressedError(later, earlier));",
    },
  ],
  fails: [
    "No DisposableStack or SuppressedError",
    "a group goes on after a throw, then throws the first error",
    "groups in which other resources throw",
    "groups pass on whatever was thrown",
  ],
});
