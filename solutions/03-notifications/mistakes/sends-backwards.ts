import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sendAll works from the end of the array",
  edits: [{ replace: "of notifications)", with: "of [...notifications].reverse())" }],
  fails: [
    "sendAll sends each notification in order",
    "sendAll sends other lists in order",
    "sendAll carries on after a send throws",
    "sendAll carries on after other failures",
  ],
});
