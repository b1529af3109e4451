import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The robot's draw has one signature, with unions",
  edits: [
    {
      replace:
        "  draw(text: string): string;\n  draw(cups: number): number;\n  draw(order: string | number): string | number {",
      with: "  draw(order: string | number): string | number {",
    },
  ],
  fails: [
    "PartyRobot implements ISignWriter and IDrinksTap",
    "the robot's draw gives the type that it was given",
    "No type errors",
  ],
});
