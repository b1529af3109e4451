import { seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { isRecordable, MediaFile, playAll, RadioStream } from "../src/index";
import { Dictaphone, IDLE, MusicBox, PLAYING, RECORDING, stateOf } from "../tests/helpers";
import { expectGuardToLook, expectOneRoleAtATime } from "../tests/main-job";

const CALLS = ["play", "record", "stop"] as const;
const STATE_AFTER = { play: PLAYING, record: RECORDING, stop: IDLE };

const recorder = { isRecording: true, record() {}, stop() {} };

/** Makes the calls on a new file, and compares it with the task's table after each. */
function expectToFollowTheTable(name: string, calls: readonly (typeof CALLS)[number][]): void {
  const file = new MediaFile(name);
  let state = IDLE;
  for (const [index, call] of calls.entries()) {
    const story = `after ${calls.slice(0, index + 1).join(", ")}`;
    if ((call === "play" && state.isRecording) || (call === "record" && state.isPlaying)) {
      expect(() => file[call](), story).toThrow(Error);
    } else {
      expect(() => file[call](), story).not.toThrow();
      state = STATE_AFTER[call];
    }
    expect(stateOf(file), story).toEqual(state);
  }
}

test("media files with other names", () => {
  const random = seededRandom("names");
  const names = [`${random.word()}.wav`, `My ${random.word(5)} Song.MP3`, `café-${random.word(3)}.ogg`];
  const files = names.map((name) => new MediaFile(name));
  expect(files.map((file) => file.name)).toEqual(names);
  expectOneRoleAtATime();
});

describe("a MediaFile through longer runs of calls", () => {
  test("every run of three calls", () => {
    const name = `${seededRandom("every run").word()}.mp3`;
    for (const first of CALLS) {
      for (const second of CALLS) {
        for (const third of CALLS) expectToFollowTheTable(name, [first, second, third]);
      }
    }
  });

  test("a long run of calls", () => {
    const random = seededRandom("long run");
    const calls = Array.from({ length: 30 }, () => random.pick(CALLS));
    expectToFollowTheTable(`${random.word()}.mp3`, calls);
  });
});

test("each MediaFile has its own state", () => {
  const random = seededRandom("own state");
  const [playing, recording, idle] = [1, 2, 3].map((take) => new MediaFile(`${random.word()}-${take}.mp3`));
  playing.play();
  recording.record();
  expect([playing, recording, idle].map(stateOf)).toEqual([PLAYING, RECORDING, IDLE]);
  idle.stop();
  expect([playing, recording, idle].map(stateOf)).toEqual([PLAYING, RECORDING, IDLE]);
  expectOneRoleAtATime();
});

describe("other radio streams", () => {
  test("one can be played again after it is stopped", () => {
    const random = seededRandom("again");
    const radio = new RadioStream(`https://radio.example/${random.word()}`);
    const rounds = random.integer(3, 6);
    for (let round = 1; round <= rounds; round++) {
      radio.play();
      expect(radio.isPlaying, `after play() number ${round}`).toBe(true);
      radio.stop();
      expect(radio.isPlaying, `after stop() number ${round}`).toBe(false);
    }
  });

  test("each has its own state", () => {
    const random = seededRandom("two radios");
    const [first, second] = [1, 2].map((band) => new RadioStream(`https://${random.word()}.example/${band}`));
    first.play();
    expect([first.isPlaying, second.isPlaying]).toEqual([true, false]);
  });
});

describe("isRecordable accepts other recorders", () => {
  test("with extra members, recording or not", () => {
    const extra = `extra_${seededRandom("extras").word()}`;
    for (const isRecording of [true, false]) {
      const value = { [extra]: 1, stop: () => {}, record: () => {}, isRecording, play() {} };
      expect(isRecordable(value), `isRecording is ${isRecording}`).toBe(true);
    }
  });

  test("with inherited members", () => {
    class PocketDictaphone extends Dictaphone {}
    const dictaphone = new PocketDictaphone();
    dictaphone.record();
    expect(isRecordable(dictaphone)).toBe(true);
  });

  test("and the main job is begun", () => expectGuardToLook());
});

describe("isRecordable rejects other near misses", () => {
  test("one member has the wrong type", () => {
    const random = seededRandom("near misses");
    const neverRight = [undefined, null, 0, random.integer(1, 99), random.word(), {}];
    const wrongValues = {
      isRecording: [...neverRight, "true", () => true],
      record: [...neverRight, true],
      stop: [...neverRight, true],
    };
    expect(isRecordable(recorder)).toBe(true);
    for (const [member, values] of Object.entries(wrongValues)) {
      for (const value of values) {
        expect(isRecordable({ ...recorder, [member]: value }), `${member} is ${value}`).toBe(false);
      }
    }
  });

  test("objects of other kinds", () => {
    expect(isRecordable(new MusicBox("reel", []))).toBe(false);
    expect(isRecordable({})).toBe(false);
    expect(isRecordable(["isRecording", "record", "stop"])).toBe(false);
  });
});

test("isRecordable rejects other plain values", () => {
  const random = seededRandom("plain values");
  expect(isRecordable(recorder)).toBe(true);
  for (const value of [0, random.number(1, 99), NaN, "", random.word(), true, false, 1n, Symbol(), null]) {
    expect(isRecordable(value), `the value is ${String(value)}`).toBe(false);
  }
  expectGuardToLook();
});

test("playAll with other playlists", () => {
  const random = seededRandom("playlists");
  for (const length of [0, 1, 2, random.integer(5, 12)]) {
    const tunes = Array.from({ length }, (_, index) => `${random.word()} ${index}`);
    const heard: string[] = [];
    playAll(tunes.map((tune) => new MusicBox(tune, heard)));
    expect(heard, `a playlist of ${length}`).toEqual(tunes);
  }
});
