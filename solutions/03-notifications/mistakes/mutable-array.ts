import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sendAll does not promise to leave its array alone",
  edits: [{ replace: "readonly INotification[]", with: "INotification[]" }],
  fails: ["sendAll accepts a readonly array"],
});
