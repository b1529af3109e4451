import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Impossible sides throw an Error that is not a RangeError",
  edits: [{ replace: "new RangeError(`The sides", with: "new Error(`The sides" }],
  fails: ["Triangle refuses sides that make no triangle", "other sides that make no triangle"],
});
