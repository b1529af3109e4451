import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Spot, Metres and Seconds are not exported",
  edits: [{ replace: "export type", with: "type", all: true }],
  fails: [
    "Spot is exported",
    "Metres is exported",
    "Seconds is exported",
    "a Spot is a point or a readonly pair",
    "a plain number is neither Metres nor Seconds",
    "Metres and Seconds cannot be mixed up",
    "metres and distance give Metres",
    "walkingTime takes Metres and gives Seconds",
    "toPoint and describePlace have the right types",
    "a Spot is nothing else",
  ],
});
