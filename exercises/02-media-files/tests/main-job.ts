// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
import { expect } from "vitest";
import { isRecordable, MediaFile } from "../src/index";

function attempt(call: () => void): void {
  try {
    call();
  } catch {
    // The state afterwards shows whether the call did its job.
  }
}

/** The first call starts something, and after the second the file is still doing just one thing. */
function keepsApart(first: "play" | "record", second: "play" | "record"): boolean {
  const file = new MediaFile("demo.mp3");
  attempt(() => file.stop());
  const before = `${file.isPlaying} ${file.isRecording}`;
  attempt(() => file[first]());
  attempt(() => file[second]());
  return `${file.isPlaying} ${file.isRecording}` !== before && file.isPlaying !== file.isRecording;
}

export function expectOneRoleAtATime(): void {
  expect(
    keepsApart("play", "record") || keepsApart("record", "play"),
    "this part is right, and counts once a MediaFile can play or record, and never does both at once",
  ).toBe(true);
}

export function expectGuardToLook(): void {
  expect(
    isRecordable({}),
    "this part is right, and counts once isRecordable says no to an empty object",
  ).toBeFalsy();
}
