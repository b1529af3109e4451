import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A Forager returns all that it ever gathered",
  edits: [
    {
      replace: "  forage(flowers: number): number {\n    return flowers * DROPS_PER_FLOWER;",
      with: "  private total = 0;\n  forage(flowers: number): number {\n    this.total += flowers * DROPS_PER_FLOWER;\n    return this.total;",
    },
  ],
  fails: ["a Forager gathers 3 drops a flower", "a Forager on other trips"],
});
