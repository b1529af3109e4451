// Type aliases built from a shared part, classes in consts, #private fields and an export list.
type Stoppable = { stop: () => void };
type Playable = Stoppable & Readonly<{ isPlaying: boolean; play: () => void }>;
type Recordable = Stoppable & { readonly isRecording: boolean; record: () => void };

class BusyError extends Error {
  override name = "BusyError";
}

const Clip = class implements Playable, Recordable {
  #name: string;
  #doing: "play" | "record" | null = null;

  constructor(name: string) {
    this.#name = name;
  }

  get name() {
    return this.#name;
  }
  get isPlaying() {
    return this.#doing === "play";
  }
  get isRecording() {
    return this.#doing === "record";
  }

  play = () => this.#begin("play");
  record = () => this.#begin("record");
  stop = () => {
    this.#doing = null;
  };

  #begin(activity: "play" | "record") {
    if ((this.#doing ?? activity) !== activity) throw new BusyError();
    this.#doing = activity;
    return this;
  }
};

const RadioStream = class implements Playable {
  #on = false;
  readonly url: string;

  constructor(url: string) {
    this.url = url;
  }

  get isPlaying() {
    return this.#on;
  }

  play = () => {
    this.#on = true;
  };
  stop = () => {
    this.#on = false;
  };
};

const wanted = { isRecording: "boolean", record: "function", stop: "function" };

const isRecordable = (x: unknown): x is Recordable =>
  Object(x) === x &&
  Object.entries(wanted).every(([key, kind]) => typeof (x as Record<string, unknown>)[key] === kind);

const playAll = <T extends Playable>(items: readonly T[]) =>
  items.forEach((item) => {
    item.play();
  });

export { Clip as MediaFile, RadioStream, isRecordable, playAll };
export type { Playable as IPlayable, Recordable as IRecordable };
