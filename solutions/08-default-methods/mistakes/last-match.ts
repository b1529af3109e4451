import { defineMistake } from "typegrade";

export default defineMistake({
  about: "createSender takes the last class that matches",
  edits: [{ replace: "classes.find(", with: "classes.findLast(" }],
  fails: ["createSender makes one sender of the first class that matches", "createSender with other classes"],
});
