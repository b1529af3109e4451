import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The robot's draw takes and gives anything",
  edits: [
    {
      replace:
        "  draw(text: string): string;\n  draw(cups: number): number;\n  draw(order: string | number): string | number {",
      with: "  draw(order: any): any {",
    },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "the robot's draw gives the type that it was given",
    "the robot's draw refuses other arguments",
  ],
});
