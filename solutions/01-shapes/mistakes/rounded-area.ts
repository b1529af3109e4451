import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Rectangle rounds its area to two decimal places",
  edits: [
    {
      replace: "return this.width * this.height;",
      with: "return Math.round(this.width * this.height * 100) / 100;",
    },
  ],
  fails: ["Rectangle works out its area and perimeter", "Rectangle in other sizes"],
});
