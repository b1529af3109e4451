// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect } from "vitest";
import { isRecordable, MediaFile } from "../src/index";

type Role = "play" | "record";

/** What a new file is doing after these calls, and whether it refused one. */
function after(...calls: Role[]) {
  const file = new MediaFile("demo.mp3");
  let refused = false;
  for (const call of calls) {
    try {
      file[call]();
    } catch (error) {
      // A method that is not written yet has refused nothing.
      refused ||= call in file && !/not implemented/i.test(String(error));
    }
  }
  return { refused, play: file.isPlaying, record: file.isRecording };
}

/** After the first call, the second is refused, or one of two working roles gives way. */
function keepsApart(first: Role, second: Role): boolean {
  const [firstAlone, secondAlone, both] = [after(first), after(second), after(first, second)];
  const refuses = both.refused && !firstAlone.refused;
  const givesWay = firstAlone[first] && secondAlone[second] && both.play !== both.record;
  return refuses || givesWay;
}

export function expectOneRoleAtATime(): void {
  if (keepsApart("play", "record") || keepsApart("record", "play")) return;
  new MediaFile("idle.mp3").play();
  const file = new MediaFile("demo.mp3");
  file.record();
  expect(() => file.play(), "play(), after record()").toThrow(Error);
}

export function expectGuardToLook(): void {
  // Giving undefined in place of false is only a slip.
  if (!isRecordable({})) return;
  expect(isRecordable({}), "isRecordable({})").toBe(false);
}
