import { defineMistake } from "typegrade";

export default defineMistake({
  about: "RadioStream has do-nothing recording members, so it passes for a recorder",
  edits: [
    {
      replace: "  private playing = false;",
      with: `  private playing = false;
  readonly isRecording = false;

  record(): void {}`,
    },
  ],
  fails: ["RadioStream implements IPlayable only"],
});
