import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Countdown is written as a generator",
  edits: [
    {
      replace: `  [Symbol.iterator](): Iterator<number> {
    // Each iterator has a count of its own, so that two loops do not disturb each other.
    let left = this.start;
    return {
      next: () => (left > 0 ? { done: false, value: left-- } : { done: true, value: undefined }),
    };
`,
      with: `  *[Symbol.iterator](): Iterator<number> {
    for (let left = this.start; left > 0; left--) yield left;
`,
    },
  ],
  fails: ["Countdown's iterator is written by hand"],
});
