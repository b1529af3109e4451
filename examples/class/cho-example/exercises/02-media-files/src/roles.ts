export interface IPlayable {
  get isPlaying(): boolean;
  play(): void;
  stop(): void;
}

export interface IRecordable extends Omit<IPlayable, "isPlaying" | "play"> {
  get isRecording(): boolean;
  record(): void;
}

export function isRecordable(value: unknown): value is IRecordable {
  if (!value || typeof value !== "object") return false;
  const { isRecording, record, stop } = value as IRecordable;
  return (
    (isRecording === true || isRecording === false) &&
    [record, stop].every((member) => member instanceof Function)
  );
}
