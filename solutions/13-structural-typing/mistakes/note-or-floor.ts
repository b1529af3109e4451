import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A place with a floor loses its note",
  edits: [{ replace: "floor + note", with: "(floor || note)" }],
  fails: ["describePlace with other notes"],
});
