// The shortest way: public fields that the methods set, inferred return types and a demo.
// biome-ignore format: commas between members are as right as semicolons
export interface IPlayable {
  readonly isPlaying: boolean,
  play(): void,
  stop(): void,
}

export interface IRecordable {
  stop: () => void;
  record: () => void;
  readonly isRecording: boolean;
  pause?: () => void;
}

export class MediaFile implements IRecordable, IPlayable {
  public readonly name: string;
  public isPlaying = false;
  public isRecording = false;

  constructor(fileName: string) {
    this.name = fileName;
  }

  play() {
    if (this.isRecording) {
      throw Error("busy");
    }
    this.isPlaying = true;
    console.log("▶ " + this.name);
  }

  record() {
    if (this.isPlaying) {
      throw Error("busy");
    }
    this.isRecording = true;
  }

  stop() {
    this.isPlaying = this.isRecording = false;
  }
}

export class RadioStream implements IPlayable {
  isPlaying = false;
  constructor(private address: string) {}
  play() {
    console.log("Tuning in to", this.address);
    this.isPlaying = true;
  }
  stop() {
    this.isPlaying = false;
  }
}

export function isRecordable(thing: unknown): thing is IRecordable {
  const maybe = thing as Partial<IRecordable> | null | undefined;
  return (
    typeof maybe?.isRecording === "boolean" &&
    typeof maybe.record === "function" &&
    typeof maybe.stop === "function"
  );
}

export function playAll(playlist: ReadonlyArray<IPlayable>) {
  for (let i = 0; i < playlist.length; i++) playlist[i].play();
}

const song = new MediaFile("song.mp3");
playAll([song, new RadioStream("https://radio.example/news")]);
console.log(isRecordable(song));
