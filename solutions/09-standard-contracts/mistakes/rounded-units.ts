import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The whole units are rounded to the nearest",
  edits: [{ replace: "Math.floor", with: "Math.round" }],
  fails: [
    "Money is written as the provider says",
    "Money with other providers",
    "Money with every number of cents",
  ],
});
