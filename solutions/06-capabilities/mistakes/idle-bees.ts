import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The bees have names, and do no work",
  edits: [
    { replace: "flowers * DROPS_PER_FLOWER", with: "0" },
    {
      replace: `if (this.stings === 0) return false;
    this.stings -= 1;
    return true;`,
      with: "return false;",
    },
    { replace: "return flowers;", with: "return 0;" },
    { replace: "`${this.name} found ${place}`", with: '""' },
  ],
  fails: [
    "a Bee keeps its name",
    "a Forager gathers 3 drops a flower",
    "a Defender stings until it has none left",
    "a Scout forages and explores",
    "a Scout has one sting",
    "Bees with other names",
    "a Forager on other trips",
    "Defenders with other numbers of stings",
    "Scouts on other trips",
    "each Scout has a sting of its own",
  ],
});
