import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Floor 0 is taken for no floor",
  edits: [{ replace: "place.floor === undefined", with: "!place.floor" }],
  fails: ["describePlace shows a floor if there is one", "describePlace with other floors"],
});
