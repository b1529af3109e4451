import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Bee declares a name and forgets to fill it in",
  edits: [
    {
      replace: "constructor(readonly name: string) {}",
      with: 'readonly name: string = "";\n  constructor(name: string) {}',
    },
  ],
  fails: [
    "a Bee keeps its name",
    "Bees with other names",
    "a Forager gathers 3 drops a flower",
    "a Forager on other trips",
    "a Defender stings until it has none left",
    "Defenders with other numbers of stings",
    "a Scout forages and explores",
    "Scouts on other trips",
  ],
});
