import { describe, expect, test } from "vitest";
import { isRecordable, MediaFile, playAll, RadioStream } from "../src/index";
import { Dictaphone, IDLE, MusicBox, PLAYING, RECORDING, stateOf } from "./helpers";
import { expectGuardToLook, expectOneRoleAtATime } from "./main-job";

const recorder = { isRecording: true, record() {}, stop() {} };

test("MediaFile keeps its name", () => {
  expect(new MediaFile("demo.mp3").name).toBe("demo.mp3");
  expectOneRoleAtATime();
});

test("MediaFile starts idle", () => {
  expect(stateOf(new MediaFile("demo.mp3"))).toEqual(IDLE);
  expectOneRoleAtATime();
});

test("MediaFile plays and stops", () => {
  const file = new MediaFile("demo.mp3");
  file.play();
  expect(file.isPlaying, "after play()").toBe(true);
  file.stop();
  expect(file.isPlaying, "after play(), stop()").toBe(false);
  expectOneRoleAtATime();
});

test("MediaFile records and stops", () => {
  const file = new MediaFile("demo.mp3");
  file.record();
  expect(file.isRecording, "after record()").toBe(true);
  file.stop();
  expect(file.isRecording, "after record(), stop()").toBe(false);
  expectOneRoleAtATime();
});

test("MediaFile refuses to play while recording", () => {
  expectOneRoleAtATime();
  const file = new MediaFile("demo.mp3");
  expect(() => new MediaFile("idle.mp3").play()).not.toThrow();
  file.record();
  expect(() => file.play()).toThrow(Error);
  expect(stateOf(file), "the refused call should change nothing").toEqual(RECORDING);
});

test("MediaFile refuses to record while playing", () => {
  const file = new MediaFile("demo.mp3");
  expect(() => new MediaFile("idle.mp3").record()).not.toThrow();
  file.play();
  expect(() => file.record()).toThrow(Error);
  expect(stateOf(file), "the refused call should change nothing").toEqual(PLAYING);
});

describe("repeating a call on a MediaFile is harmless", () => {
  test("play() twice", () => {
    const file = new MediaFile("demo.mp3");
    file.play();
    file.play();
    expect(file.isPlaying).toBe(true);
  });

  test("record() twice", () => {
    const file = new MediaFile("demo.mp3");
    file.record();
    file.record();
    expect(file.isRecording).toBe(true);
  });

  test("stop() twice", () => {
    const file = new MediaFile("demo.mp3");
    file.stop();
    file.stop();
    expect(stateOf(file)).toEqual(IDLE);
  });

  test("and the main job is begun", () => expectOneRoleAtATime());
});

test("RadioStream starts idle, plays and stops", () => {
  const radio = new RadioStream("https://radio.example/jazz");
  expect(radio.isPlaying, "at the start").toBe(false);
  radio.play();
  expect(radio.isPlaying, "after play()").toBe(true);
  radio.stop();
  expect(radio.isPlaying, "after play(), stop()").toBe(false);
});

describe("isRecordable accepts the right shape", () => {
  test("in a plain object", () => {
    expect(isRecordable({ isRecording: true, record() {}, stop() {} })).toBe(true);
  });

  test("in a class that it has never seen", () => {
    expect(isRecordable(new Dictaphone())).toBe(true);
  });

  test("and the main job is begun", () => expectGuardToLook());
});

describe("isRecordable rejects the wrong shape", () => {
  test("when a member is missing", () => {
    expectGuardToLook();
    expect(isRecordable(recorder)).toBe(true);
    expect(isRecordable({ record() {}, stop() {} })).toBe(false);
    expect(isRecordable({ isRecording: true, stop() {} })).toBe(false);
    expect(isRecordable({ isRecording: true, record() {} })).toBe(false);
  });

  test("when a member has the wrong type", () => {
    expect(isRecordable({ isRecording: "yes", record() {}, stop() {} })).toBe(false);
    expect(isRecordable({ isRecording: true, record: "yes", stop() {} })).toBe(false);
  });
});

test("isRecordable rejects what is not an object", () => {
  expect(isRecordable(recorder)).toBe(true);
  expect(isRecordable(null)).toBe(false);
  expect(isRecordable(undefined)).toBe(false);
  expect(isRecordable("record")).toBe(false);
  expectGuardToLook();
});

test("playAll plays each item in order", () => {
  const heard: string[] = [];
  playAll([new MusicBox("waltz", heard), new MusicBox("jig", heard), new MusicBox("polka", heard)]);
  expect(heard).toEqual(["waltz", "jig", "polka"]);
});
