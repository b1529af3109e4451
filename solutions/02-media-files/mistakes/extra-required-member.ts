import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IPlayable asks for a pause method too, which both classes have",
  edits: [
    {
      replace: "  play(): void;\n",
      with: `  play(): void;
  pause(): void;
`,
    },
    {
      replace: "  stop(): void {",
      with: `  pause(): void {
    this.stop();
  }

  stop(): void {`,
      all: true,
    },
  ],
  fails: ["IPlayable has isPlaying, play and stop"],
});
