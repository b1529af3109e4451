import type { IPlayable, IRecordable } from "./roles";

enum State {
  Idle,
  Playing,
  Recording,
}

interface INamedRecording extends IRecordable {
  readonly name: string;
}

abstract class Player implements IPlayable {
  protected state: State = State.Idle;

  public get isPlaying(): boolean {
    return this.state === State.Playing;
  }

  public play(): void {
    this.state = State.Playing;
  }

  public stop(): void {
    this.state = State.Idle;
  }
}

export class RadioStream extends Player {
  public constructor(
    public readonly url: string,
    public volume: number = 5,
  ) {
    super();
  }
}

export class MediaFile extends Player implements INamedRecording {
  public constructor(public readonly name: string) {
    super();
  }

  public get isRecording(): boolean {
    return this.state === State.Recording;
  }

  public override play(): void {
    if (this.isRecording) throw new TypeError("Cannot play while recording.");
    super.play();
  }

  public record(): void {
    if (this.isPlaying) throw new TypeError("Cannot record while playing.");
    this.state = State.Recording;
  }
}
