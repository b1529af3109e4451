import { defineMistake } from "typegrade";

export default defineMistake({
  about: "NaN and Infinity pass for lengths",
  edits: [{ replace: "!Number.isFinite(value) || ", with: "" }],
  fails: ["metres lets only lengths through", "metres with other numbers"],
});
