import type { IPlayable, IRecordable } from "../src/index";

/** A playable thing that your code has never seen. Playing it adds its tune to `heard`. */
export class MusicBox implements IPlayable {
  isPlaying = false;

  constructor(
    private readonly tune: string,
    private readonly heard: string[],
  ) {}

  play(): void {
    this.isPlaying = true;
    this.heard.push(this.tune);
  }

  stop(): void {
    this.isPlaying = false;
  }
}

/** A recordable thing that your code has never seen. It cannot be played. */
export class Dictaphone implements IRecordable {
  #running = false;

  get isRecording(): boolean {
    return this.#running;
  }

  record(): void {
    this.#running = true;
  }

  stop(): void {
    this.#running = false;
  }
}

/** Both of a file's properties, to compare in one go with IDLE, PLAYING or RECORDING. */
export function stateOf(file: { isPlaying: boolean; isRecording: boolean }) {
  return { isPlaying: file.isPlaying, isRecording: file.isRecording };
}

export const IDLE = { isPlaying: false, isRecording: false };
export const PLAYING = { isPlaying: true, isRecording: false };
export const RECORDING = { isPlaying: false, isRecording: true };
