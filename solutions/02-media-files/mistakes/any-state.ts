import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes' getters return any",
  edits: [{ replace: "(): boolean {", with: "(): any {", all: true }],
  fails: [
    "No any, Function, String or Number as a type",
    "MediaFile's state has the right type",
    "RadioStream's state has the right type",
  ],
});
