import { defineMistake } from "typegrade";

export default defineMistake({
  about: "playAll takes each method off its object before calling it",
  edits: [
    { replace: "for (const item of items) item.play();", with: "for (const { play } of items) play();" },
  ],
  fails: ["playAll plays each item in order", "playAll with other playlists"],
});
