import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Each kind keeps a name of its own and does not extend Bee",
  edits: [
    {
      replace: "Forager extends Bee implements IForager {",
      with: "Forager implements IForager {\n  constructor(readonly name: string) {}",
    },
    { replace: "Defender extends Bee implements", with: "Defender implements" },
    { replace: "    name: string,\n", with: "    readonly name: string,\n" },
    { replace: "    super(name);\n", with: "" },
  ],
  fails: ["Forager extends Bee", "Defender extends Bee", "Scout extends Bee"],
});
