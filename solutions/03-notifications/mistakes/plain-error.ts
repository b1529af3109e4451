import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A bad recipient throws an Error that is not a RangeError",
  edits: [{ replace: "new RangeError", with: "new Error" }],
  fails: ["an email refuses a recipient with no @", "other recipients with and without an @"],
});
