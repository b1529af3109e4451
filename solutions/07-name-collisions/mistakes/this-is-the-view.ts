import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A getter in the view takes `this` for the guest",
  edits: [{ replace: "guest.pictures", with: "this.pictures" }],
  fails: ["No type errors", "picturesDrawn is up to date in every view", "picturesDrawn through many views"],
});
