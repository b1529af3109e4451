import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Text that looks like a number is taken for cups",
  edits: [
    {
      replace: 'typeof order === "string" ? `*** ${order} ***` : this.pour(order)',
      with: "Number.isNaN(Number(order)) ? `*** ${order} ***` : this.pour(Number(order))",
    },
  ],
  fails: ["the robot turns text into a sign", "the robot with other signs"],
});
