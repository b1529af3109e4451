import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The key is the label",
  edits: [{ replace: "({ id, target }) => [id, target]", with: "({ label, target }) => [label, target]" }],
  fails: ["saveTargets notes each target under its id", "saveTargets with other thermostats"],
});
