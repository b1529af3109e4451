export interface IPlayable {
  isPlaying: boolean;
  play(): void;
  stop(): void;
}

export interface IRecordable {
  isRecording: boolean;
  record(): void;
  stop(): void;
}

export class MediaFile implements IPlayable, IRecordable {
  // One field rather than two booleans, so that playing and recording at once cannot happen.
  private state: "idle" | "playing" | "recording" = "idle";

  constructor(public name: string) {}

  get isPlaying(): boolean {
    return this.state === "playing";
  }

  get isRecording(): boolean {
    return this.state === "recording";
  }

  play(): void {
    if (this.isRecording) throw new Error(`Stop recording ${this.name} before you play it.`);
    this.state = "playing";
  }

  record(): void {
    if (this.isPlaying) throw new Error(`Stop playing ${this.name} before you record it.`);
    this.state = "recording";
  }

  stop(): void {
    this.state = "idle";
  }
}

export class RadioStream implements IPlayable {
  private playing = false;

  constructor(readonly url: string) {}

  get isPlaying(): boolean {
    return this.playing;
  }

  play(): void {
    this.playing = true;
  }

  stop(): void {
    this.playing = false;
  }
}

export function isRecordable(value: unknown): value is IRecordable {
  if (typeof value !== "object" || value === null) return false;
  return (
    "isRecording" in value &&
    typeof value.isRecording === "boolean" &&
    "record" in value &&
    typeof value.record === "function" &&
    "stop" in value &&
    typeof value.stop === "function"
  );
}

export function playAll(items: readonly IPlayable[]): void {
  for (const item of items) item.play();
}
