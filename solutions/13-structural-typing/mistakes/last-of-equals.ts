import { defineMistake } from "typegrade";

export default defineMistake({
  about: "nearest picks the last of equals",
  edits: [{ replace: "candidate) < distance", with: "candidate) <= distance" }],
  fails: [
    "nearest gives the closest candidate itself",
    "nearest finds each landmark",
    "nearest among other candidates",
  ],
});
