import { defineMistake } from "typegrade";

export default defineMistake({
  about: "An empty note is shown",
  edits: [{ replace: "place.note ?", with: "place.note !== undefined ?" }],
  fails: ["describePlace shows a note if there is one", "describePlace with other notes"],
});
